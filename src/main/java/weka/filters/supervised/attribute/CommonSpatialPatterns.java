package weka.filters.supervised.attribute;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import twinsvm.bridge.TrialFilter;
import twinsvm.bridge.options.Range;
import twinsvm.math.Workers;
import twinsvm.method.signal.SpatialPatterns;
import twinsvm.method.signal.SpatialPatterns.Covariance;
import weka.core.Attribute;
import weka.core.Capabilities;
import weka.core.Capabilities.Capability;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.OptionMetadata;
import weka.filters.SupervisedFilter;

/** Turns each trial into the log variances of its common spatial patterns. */
public class CommonSpatialPatterns extends TrialFilter implements SupervisedFilter {
  private static final long serialVersionUID = 1;

  private int pairs = 3;
  private double shrinkage = 1e-6;
  private @Nullable SpatialPatterns patterns;

  @Override
  public Capabilities getCapabilities() {
    Capabilities capabilities = super.getCapabilities();
    capabilities.enable(Capability.NOMINAL_CLASS);
    return capabilities;
  }

  @Override
  public boolean allowAccessToFullInputFormat() {
    return true;
  }

  @Override
  protected Instances determineOutputFormat(Instances data) throws InterruptedException {
    int[][] layout = layout(data);
    if (2L * pairs > layout.length) {
      throw new IllegalArgumentException(
          "Option -pairs is "
              + pairs
              + ", which needs twice as many channels, but -channels is "
              + layout.length
              + ". Lower -pairs.");
    }
    if (layout[0].length < 2) {
      throw new IllegalArgumentException(
          "With -channels "
              + layout.length
              + " a channel has one sample, and so no variance. Correct -channels.");
    }
    Map<Integer, Covariance> byClass = new TreeMap<>();
    for (Instance row : data) {
      checkStop();
      if (!row.classIsMissing() && row.weight() > 0) {
        byClass
            .computeIfAbsent((int) row.classValue(), c -> new Covariance(layout.length))
            .add(trial(row, layout), row.weight());
      }
    }
    List<Covariance> classes = byClass.values().stream().filter(c -> !c.isEmpty()).toList();
    if (classes.size() != 2) {
      throw new IllegalArgumentException(
          "Common spatial patterns contrast two classes, but the labelled trials that are not flat"
              + " have "
              + classes.size()
              + (classes.size() < 2
                  ? ". Label some trials of each class."
                  : ". Keep two of them, or wrap the whole pipeline in MultiClassClassifier."));
    }
    try {
      patterns =
          SpatialPatterns.fit(classes.get(0), classes.get(1), pairs, shrinkage, new Workers(1));
    } catch (CancellationException e) {
      throw (InterruptedException) new InterruptedException("Stopped").initCause(e);
    }
    return replaced(
        data, IntStream.rangeClosed(1, 2 * pairs).mapToObj(k -> new Attribute("csp" + k)).toList());
  }

  @Override
  protected Instances process(Instances rows) throws InterruptedException {
    return converted(rows, Objects.requireNonNull(patterns)::logVariances);
  }

  @Override
  protected String summary() {
    return "Finds the mixtures of channels whose variance differs most between two classes,"
        + " from the labelled trials of the first batch, and turns each trial into the log"
        + " variances of those mixtures. A row's numeric attributes are the samples of"
        + " channel 1, then those of channel 2, and so on.";
  }

  @OptionMetadata(
      displayName = "pairs",
      description = "The patterns kept for each class, at most half of the channels.",
      commandLineParamName = "pairs",
      commandLineParamSynopsis = "-pairs <integer>",
      displayOrder = 2)
  @Range(atLeast = 1)
  public int getPairs() {
    return pairs;
  }

  public void setPairs(int value) {
    pairs = value;
  }

  @OptionMetadata(
      displayName = "shrinkage",
      description = "How far each class's covariance is drawn towards a multiple of the identity.",
      commandLineParamName = "shrinkage",
      commandLineParamSynopsis = "-shrinkage <number>",
      displayOrder = 3)
  @Range(atLeast = 0, below = 1)
  public double getShrinkage() {
    return shrinkage;
  }

  public void setShrinkage(double value) {
    shrinkage = value;
  }
}
