package weka.filters.unsupervised.attribute;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import twinsvm.bridge.StrictFilter;
import twinsvm.bridge.options.AttributeRange;
import twinsvm.bridge.options.Range;
import twinsvm.bridge.report.Citation;
import twinsvm.math.Memory;
import weka.core.Attribute;
import weka.core.Capabilities;
import weka.core.Capabilities.Capability;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.OptionMetadata;
import weka.core.Randomizable;
import weka.core.TechnicalInformation;
import weka.core.WeightedAttributesHandler;
import weka.core.WeightedInstancesHandler;
import weka.filters.UnsupervisedFilter;

/** Adds Gaussian noise with a mean of 0 to numeric attributes other than the class. */
public class AddGaussianNoise extends StrictFilter
    implements UnsupervisedFilter,
        Randomizable,
        WeightedInstancesHandler,
        WeightedAttributesHandler {
  private static final long serialVersionUID = 1;

  /** What the level of the noise measures. */
  public enum Scale {
    /** The noise's variance, as a share of the attribute's. */
    VARIANCE,
    /** The noise's standard deviation, as a share of the attribute's. */
    DEVIATION,
    /** The noise's standard deviation, in the attribute's own units. */
    ABSOLUTE
  }

  private double level = 0.1;
  private Scale scale = Scale.VARIANCE;
  private String attributeIndices = "first-last";
  private boolean firstBatchOnly;
  private int seed = 1;

  /** By attribute, the noise's standard deviation, which the first batch settles. */
  private double[] deviations = new double[0];

  @Override
  public Capabilities getCapabilities() {
    Capabilities capabilities = super.getCapabilities();
    capabilities.disableAll();
    capabilities.enableAllAttributes();
    capabilities.enableAllClasses();
    capabilities.enable(Capability.MISSING_VALUES);
    capabilities.enable(Capability.MISSING_CLASS_VALUES);
    capabilities.enable(Capability.NO_CLASS);
    return capabilities;
  }

  @Override
  protected void checkOptions() {
    AttributeRange.check("-R", attributeIndices);
  }

  @Override
  protected Instances determineOutputFormat(Instances format) {
    return new Instances(format, 0);
  }

  @Override
  protected Instances process(Instances data) {
    boolean first = !isFirstBatchDone();
    Memory.require(
        8.0 * data.size() * data.numAttributes(),
        "Storing the noisy rows, which are dense,",
        "Use fewer rows or attributes");
    if (first) {
      deviations = new double[data.numAttributes()];
      AttributeRange.select("-R", attributeIndices, deviations.length)
          .filter(a -> a != data.classIndex() && data.attribute(a).type() == Attribute.NUMERIC)
          .forEach(a -> deviations[a] = deviation(data, a));
    }
    if ((firstBatchOnly && !first) || Arrays.stream(deviations).allMatch(size -> size == 0)) {
      return new Instances(data);
    }
    Instances noisy = new Instances(data, data.size());
    Random ofBatch = generator(0);
    for (Instance row : data) {
      double[] values = row.toDoubleArray();
      Random random = first ? ofBatch : generator(hash(row));
      for (int a = 0; a < values.length; a++) {
        if (deviations[a] > 0) {
          values[a] += deviations[a] * random.nextGaussian();
        }
      }
      noisy.add(new DenseInstance(row.weight(), values));
    }
    return noisy;
  }

  private double deviation(Instances data, int attribute) {
    if (scale == Scale.ABSOLUTE) {
      return level;
    }
    double[] values =
        Arrays.stream(data.attributeToDoubleArray(attribute))
            .filter(value -> !Double.isNaN(value))
            .toArray();
    double mean = Arrays.stream(values).average().orElse(0);
    double variance =
        Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum()
            / Math.max(1, values.length - 1);
    if (!Double.isFinite(variance)) {
      throw new IllegalArgumentException(
          "Attribute '%s' holds Infinity, or values too large for a variance. Correct them, or"
                  .formatted(data.attribute(attribute).name())
              + " leave the attribute out of -R.");
    }
    return Math.sqrt(variance) * (scale == Scale.VARIANCE ? Math.sqrt(level) : level);
  }

  /** A later row's noise depends on its numbers alone, so that a prediction can be repeated. */
  private long hash(Instance row) {
    long hash = 1;
    for (int a = 0; a < deviations.length; a++) {
      if (deviations[a] > 0) {
        hash = new SplittableRandom(hash ^ Double.doubleToLongBits(row.value(a))).nextLong();
      }
    }
    return hash;
  }

  /** Random gives similar first numbers for similar seeds, so the seed is mixed first. */
  private Random generator(long stream) {
    return new Random(new SplittableRandom(seed + stream).nextLong());
  }

  @Override
  protected String summary() {
    return "Adds Gaussian noise with a mean of 0 to numeric attributes, to test how well a learner"
        + " stands it. The first batch gives each attribute's spread. The class, dates and"
        + " missing values stay as they are.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Citation.article(
        "D. Makmuang and R. Wangkeeree and C. Nattee and N. Khamsemanan",
        "A novel twin parametric support vector machine for large scale problem",
        "Thai Journal of Mathematics",
        2020);
  }

  @OptionMetadata(
      displayName = "level",
      description = "The size of the noise, on the chosen scale.",
      commandLineParamName = "level",
      commandLineParamSynopsis = "-level <number>",
      displayOrder = 1)
  @Range(atLeast = 0)
  public double getLevel() {
    return level;
  }

  public void setLevel(double value) {
    level = value;
  }

  @OptionMetadata(
      displayName = "scale",
      description =
          "What the level is: the noise's variance or standard deviation as a share of the"
              + " attribute's, or its standard deviation in the attribute's units.",
      commandLineParamName = "scale",
      commandLineParamSynopsis = "-scale <name>",
      displayOrder = 2)
  public Scale getScale() {
    return scale;
  }

  public void setScale(Scale value) {
    scale = value;
  }

  @OptionMetadata(
      displayName = "attributeIndices",
      description = "The attributes that get noise if they are numeric, as in 1,4-last.",
      commandLineParamName = "R",
      commandLineParamSynopsis = "-R <range>",
      displayOrder = 3)
  public String getAttributeIndices() {
    return attributeIndices;
  }

  public void setAttributeIndices(String value) {
    attributeIndices = value;
  }

  @OptionMetadata(
      displayName = "firstBatchOnly",
      description =
          "Leaves later batches, such as a FilteredClassifier's test rows, without noise.",
      commandLineParamName = "first-batch-only",
      commandLineParamSynopsis = "-first-batch-only",
      commandLineParamIsFlag = true,
      displayOrder = 4)
  public boolean getFirstBatchOnly() {
    return firstBatchOnly;
  }

  public void setFirstBatchOnly(boolean value) {
    firstBatchOnly = value;
  }

  @OptionMetadata(
      displayName = "seed",
      description = "The seed for the noise.",
      commandLineParamName = "S",
      commandLineParamSynopsis = "-S <integer>",
      displayOrder = 5)
  @Override
  public int getSeed() {
    return seed;
  }

  @Override
  public void setSeed(int value) {
    seed = value;
  }
}
