package weka.classifiers.evaluation;

import java.util.Arrays;

/** The mean of the classes' recalls, as an evaluation metric of Weka. */
public class BalancedAccuracy extends RecallMetric {
  private static final long serialVersionUID = 1;

  @Override
  double combine(double[] recalls) {
    return Arrays.stream(recalls).sum() / recalls.length;
  }

  @Override
  public String getMetricName() {
    return "Balanced accuracy";
  }

  @Override
  public String getMetricDescription() {
    return "The mean of the classes' recalls, in which a rare class counts as much as a common"
        + " one.";
  }
}
