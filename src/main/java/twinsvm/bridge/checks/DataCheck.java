package twinsvm.bridge.checks;

import java.util.Arrays;
import java.util.Optional;
import twinsvm.math.Limits;
import weka.core.Attribute;
import weka.core.Capabilities;
import weka.core.Capabilities.Capability;
import weka.core.Instances;
import weka.core.UnassignedClassException;
import weka.core.UnsupportedAttributeTypeException;
import weka.core.WekaException;

/** Weka's test of a scheme's capabilities, with a remedy added to its refusals. */
public final class DataCheck {
  private DataCheck() {}

  public static void require(Capabilities capabilities, Instances data) throws Exception {
    boolean[] inputs = new boolean[data.numAttributes()];
    Arrays.fill(inputs, true);
    require(capabilities, data, inputs);
  }

  /** Tests the class, and those attributes that are marked as inputs. */
  public static void require(Capabilities capabilities, Instances data, boolean[] inputs)
      throws Exception {
    Misreads.requireColumns(data);
    requireLimits(data, inputs);
    requireTypes(capabilities, data);
  }

  /** The same test without the limits on size, which depend on the inputs. */
  public static void requireTypes(Capabilities capabilities, Instances data) throws Exception {
    Misreads.requireColumns(data);
    try {
      capabilities.testWithFail(data);
    } catch (UnsupportedAttributeTypeException e) {
      throw (UnsupportedAttributeTypeException)
          new UnsupportedAttributeTypeException(e.getMessage() + remedy(capabilities, data))
              .initCause(e);
    } catch (UnassignedClassException e) {
      throw (UnassignedClassException)
          new UnassignedClassException(e.getMessage() + " Choose one, as with -c last.")
              .initCause(e);
    } catch (WekaException e) {
      if (!String.valueOf(e.getMessage()).contains("WeightedInstancesHandler")) {
        throw e;
      }
      throw new WekaException(
          e.getMessage()
              + " Resample by weight with .WeightedInstancesHandlerWrapper -W and the scheme, or"
              + " choose a scheme that accepts weights.",
          e);
    }
  }

  /** For a scheme that accepts string attributes only because it leaves some of them out. */
  public static void requireNoText(Instances data, boolean[] inputs)
      throws UnsupportedAttributeTypeException {
    for (int a = 0; a < inputs.length; a++) {
      if (inputs[a] && data.attribute(a).isString()) {
        throw new UnsupportedAttributeTypeException(
            "Cannot handle string attributes!" + textRemedy(data.attribute(a)));
      }
    }
  }

  /** For a scheme that takes text: refuses numbers that a stray word or commas have made text. */
  public static void requireNoMisreadNumbers(Instances data, boolean[] inputs)
      throws UnsupportedAttributeTypeException {
    for (int a = 0; a < inputs.length; a++) {
      if (inputs[a]
          && data.attribute(a).isString()
          && Misreads.isSurelyNumbers(data.attribute(a))) {
        throw new UnsupportedAttributeTypeException(textRemedy(data.attribute(a)).strip());
      }
    }
  }

  private static String textRemedy(Attribute attribute) {
    return remedy(
        Misreads.numbersAsText(attribute),
        " Attribute '"
            + attribute.name()
            + "' holds text. Remove it, apply StringToWordVector or StringToNominal, or use"
            + " AutoTwinSVM.");
  }

  public static void requireLimits(Instances data, boolean[] inputs) {
    if (data.classIndex() >= 0
        && data.classAttribute().isNominal()
        && data.numClasses() > Limits.CLASSES) {
      throw new IllegalArgumentException(
          "The class '"
              + data.classAttribute().name()
              + "' has "
              + data.numClasses()
              + " labels, and the limit is "
              + Limits.CLASSES
              + ". Choose another class (-c) if it is an identifier, or merge rare labels.");
    }
    long columns = 0;
    for (int a = 0; a < data.numAttributes(); a++) {
      columns += a == data.classIndex() || !inputs[a] ? 0 : columns(data.attribute(a));
    }
    if (columns > Limits.COLUMNS) {
      throw new IllegalArgumentException(
          "The attributes make "
              + columns
              + " columns, one for each label of a nominal one, and the limit is "
              + Limits.COLUMNS
              + ". Remove identifiers, or merge rare labels.");
    }
  }

  private static String remedy(Optional<String> misreading, String otherwise) {
    return misreading.map(cause -> " " + cause).orElse(otherwise);
  }

  private static String remedy(Capabilities capabilities, Instances data) {
    for (int a = 0; a < data.numAttributes(); a++) {
      Attribute attribute = data.attribute(a);
      String start = " Attribute '" + attribute.name() + "' ";
      if (attribute.isString() && !capabilities.handles(Capability.STRING_ATTRIBUTES)) {
        return textRemedy(attribute);
      }
      if (a == data.classIndex()
          && attribute.isNumeric()
          && !capabilities.handles(Capability.NUMERIC_CLASS)) {
        return remedy(
            Misreads.labelsAsNumbers(data, attribute),
            start + "is the class. Choose another, or apply NumericToNominal to it.");
      }
      if (a == data.classIndex()
          && attribute.isNominal()
          && capabilities.handles(Capability.NUMERIC_CLASS)
          && !capabilities.handles(Capability.BINARY_CLASS)) {
        return remedy(
            Misreads.numbersAsText(attribute),
            start + "is the class, and is nominal. Choose a numeric one, or use a classifier.");
      }
    }
    return "";
  }

  /**
   * The columns that encode an attribute. Two labels need one indicator, as in Weka's
   * NominalToBinary.
   */
  public static int columns(Attribute attribute) {
    return attribute.isNominal() && attribute.numValues() > 2 ? attribute.numValues() : 1;
  }
}
