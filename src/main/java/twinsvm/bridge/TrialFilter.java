package twinsvm.bridge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import twinsvm.bridge.options.Range;
import twinsvm.bridge.report.Citation;
import twinsvm.math.Vectors;
import weka.core.Attribute;
import weka.core.Capabilities;
import weka.core.Capabilities.Capability;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;
import weka.core.WeightedAttributesHandler;
import weka.core.WeightedInstancesHandler;

/**
 * A filter of trials. A row's numeric attributes, the class aside, are the samples of channel 1,
 * then those of channel 2, and so on. New attributes take their place, and the others pass through.
 */
public abstract class TrialFilter extends StrictFilter
    implements WeightedInstancesHandler, WeightedAttributesHandler {
  private static final long serialVersionUID = 1;

  private int channels;

  /** Samples are squared and summed, so larger ones would overflow. */
  private static final double LARGEST = 1e100;

  @Override
  public Capabilities getCapabilities() {
    Capabilities capabilities = super.getCapabilities();
    capabilities.disableAll();
    capabilities.enable(Capability.NUMERIC_ATTRIBUTES);
    capabilities.enable(Capability.NOMINAL_ATTRIBUTES);
    capabilities.enable(Capability.DATE_ATTRIBUTES);
    capabilities.enable(Capability.MISSING_CLASS_VALUES);
    // Only samples must be present, and a missing one is refused by name.
    capabilities.enable(Capability.MISSING_VALUES);
    return capabilities;
  }

  /** The attributes that hold the samples, by channel. */
  protected final int[][] layout(Instances header) {
    int[] all =
        IntStream.range(0, header.numAttributes()).filter(a -> isSample(header, a)).toArray();
    if (channels == 0) {
      throw new IllegalArgumentException(
          "Option -channels is not set. Give the number of channels that the "
              + all.length
              + " numeric attributes of a trial hold.");
    }
    if (all.length == 0 || all.length % channels != 0) {
      throw new IllegalArgumentException(
          "Option -channels is "
              + channels
              + ", which does not divide the "
              + all.length
              + " numeric attributes into equal channels. Correct it, set the class (-c), or remove"
              + " the numeric attributes that are not samples.");
    }
    int length = all.length / channels;
    int[][] layout = new int[channels][];
    Arrays.setAll(layout, c -> Arrays.copyOfRange(all, c * length, (c + 1) * length));
    return layout;
  }

  private static boolean isSample(Instances header, int attribute) {
    return attribute != header.classIndex()
        && header.attribute(attribute).type() == Attribute.NUMERIC;
  }

  /** A row's samples, by channel. */
  protected static double[][] trial(Instance row, int[][] layout) {
    double[] values = row.toDoubleArray();
    double[][] trial = new double[layout.length][];
    for (int c = 0; c < layout.length; c++) {
      for (int a : layout[c]) {
        if (!(Math.abs(values[a]) <= LARGEST)) {
          throw new IllegalArgumentException(
              "Attribute '"
                  + row.attribute(a).name()
                  + "' "
                  + (row.isMissing(a) ? "is missing in a trial" : "holds " + values[a])
                  + ". Every sample must be a number of moderate size: repair that trial or remove"
                  + " it.");
        }
      }
      trial[c] = Vectors.select(values, layout[c]);
    }
    return trial;
  }

  /** The header with these attributes in place of the samples. */
  protected final Instances replaced(Instances header, List<Attribute> added) {
    int first = layout(header)[0][0];
    ArrayList<Attribute> attributes = new ArrayList<>();
    int classIndex = -1;
    for (int a = 0; a < header.numAttributes(); a++) {
      if (a == first) {
        attributes.addAll(added);
      } else if (!isSample(header, a)) {
        classIndex = a == header.classIndex() ? attributes.size() : classIndex;
        attributes.add((Attribute) header.attribute(a).copy());
      }
    }
    Instances output = new Instances(header.relationName(), attributes, 0);
    output.setClassIndex(classIndex);
    return output;
  }

  /** The rows in the output format, with each trial turned into the new attributes' values. */
  protected final Instances converted(Instances rows, Function<double[][], double[]> conversion)
      throws InterruptedException {
    int[][] layout = layout(rows);
    int first = layout[0][0];
    int[] others =
        IntStream.range(0, rows.numAttributes()).filter(a -> !isSample(rows, a)).toArray();
    Instances output = new Instances(outputFormatPeek(), rows.size());
    for (Instance row : rows) {
      checkStop();
      double[] added = conversion.apply(trial(row, layout));
      double[] values = new double[output.numAttributes()];
      System.arraycopy(added, 0, values, first, added.length);
      for (int k = 0; k < others.length; k++) {
        values[k < first ? k : k + added.length] = row.value(others[k]);
      }
      output.add(new DenseInstance(row.weight(), values));
    }
    return output;
  }

  protected static void checkStop() throws InterruptedException {
    if (Thread.currentThread().isInterrupted()) {
      throw new InterruptedException("Stopped");
    }
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Citation.article(
        "Y. Xu and J. Hua and H. Zhang and R. Hu and X. Huang and J. Liu and F. Guo",
        "Improved transductive support vector machine for a small labelled set in motor"
            + " imagery-based brain-computer interface",
        "Computational Intelligence and Neuroscience",
        2019);
  }

  @OptionMetadata(
      displayName = "channels",
      description = "The number of channels in a trial, which must be set.",
      commandLineParamName = "channels",
      commandLineParamSynopsis = "-channels <integer>",
      displayOrder = 1)
  @Range(atLeast = 0)
  public int getChannels() {
    return channels;
  }

  public void setChannels(int value) {
    channels = value;
  }
}
