package twinsvm.bridge.inputs;

import java.util.Optional;
import java.util.stream.IntStream;
import weka.classifiers.functions.supportVector.Kernel;
import weka.classifiers.functions.supportVector.PrecomputedKernelMatrixKernel;
import weka.core.Attribute;
import weka.core.Capabilities;
import weka.core.Capabilities.Capability;
import weka.core.Instances;

/** What a Weka kernel reads of a row. */
public enum KernelInput {
  /** Every input, encoded as numbers. */
  NUMBERS,
  /** The first input, whose number or label is an index into a matrix. */
  ROW_INDEX,
  /** The first string input. */
  TEXT;

  public static KernelInput of(Kernel kernel) {
    if (kernel instanceof PrecomputedKernelMatrixKernel) {
      return ROW_INDEX;
    }
    Capabilities capabilities = kernel.getCapabilities();
    return capabilities.handles(Capability.STRING_ATTRIBUTES)
            && !capabilities.handles(Capability.NUMERIC_ATTRIBUTES)
        ? TEXT
        : NUMBERS;
  }

  /** The index of the one attribute that the kernel needs as it is, or -1 if there is none. */
  public int attribute(Instances header, boolean[] inputs) {
    if (this == NUMBERS) {
      return -1;
    }
    return IntStream.range(0, inputs.length)
        .filter(a -> inputs[a] && (this == ROW_INDEX || header.attribute(a).isString()))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "The kernel (-K) reads "
                        + (this == TEXT ? "a string attribute" : "an attribute that numbers rows")
                        + ", and the data has none. Add one, or choose another kernel."));
  }

  /** For a method that finds neighbours or centres by the attributes. */
  public Optional<String> distanceWarning() {
    return this == NUMBERS
        ? Optional.empty()
        : Optional.of(
            "This method also measures distances between the rows' attributes, which mean nothing"
                + " for a precomputed or a string kernel (-K). Choose a scheme that needs the"
                + " kernel alone, such as LargeScalePinballTwinSVM or TwinSVR.");
  }

  /** The columns that carry such an attribute. */
  public static int columns(Attribute attribute) {
    return attribute.isString() ? Characters.MOST : 1;
  }
}
