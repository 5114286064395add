package weka.classifiers.evaluation;

import java.util.Arrays;

/** The geometric mean of the classes' recalls, as an evaluation metric of Weka. */
public class GMean extends RecallMetric {
  private static final long serialVersionUID = 1;

  @Override
  double combine(double[] recalls) {
    return Math.exp(Arrays.stream(recalls).map(Math::log).sum() / recalls.length);
  }

  @Override
  public String getMetricName() {
    return "G-mean";
  }

  @Override
  public String getMetricDescription() {
    return "The geometric mean of the classes' recalls, which is 0 if any class is never found.";
  }
}
