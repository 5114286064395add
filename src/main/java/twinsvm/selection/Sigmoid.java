package twinsvm.selection;

import java.io.Serializable;
import twinsvm.data.Group;

/**
 * The probability of the positive class, 1 / (1 + exp(-slope score)). With no intercept and a
 * positive slope, it never reverses the method's own decision.
 */
public record Sigmoid(double slope) implements Serializable {
  private static final long serialVersionUID = 1;

  /** The slope times the mean |score| stays above this, so that probabilities stay graded. */
  private static final double FLATTEST = 0.05;

  /** Fits the slope by maximum likelihood, with Platt's targets in place of 0 and 1. */
  public static Sigmoid fit(double[] scores, Group positive, Group negative) {
    double size = meanSize(scores, positive) + meanSize(scores, negative);
    if (!(size > 1e-300)) {
      return new Sigmoid(1);
    }
    // The likelihood's derivative is concave in the slope, so Newton steps rise to the optimum.
    double slope = FLATTEST * 2 / size;
    for (int step = 0; step < 100; step++) {
      double[] derivatives = new double[2];
      addDerivatives(scores, positive, 1, slope, derivatives);
      addDerivatives(scores, negative, -1, slope, derivatives);
      double rise = -derivatives[0] / derivatives[1];
      if (!(rise > 1e-10 * slope && rise < Double.POSITIVE_INFINITY)) {
        break;
      }
      slope += rise;
    }
    return new Sigmoid(slope);
  }

  private static double meanSize(double[] scores, Group group) {
    double sum = 0;
    for (int k = 0; k < group.size(); k++) {
      sum += group.weights()[k] * Math.abs(scores[group.rows()[k]]);
    }
    return sum / group.totalWeight();
  }

  private static void addDerivatives(
      double[] scores, Group group, int sign, double slope, double[] sums) {
    // Weights that sum to less than the row count, as in boosting, still stand for that many rows.
    double count = Math.max(group.totalWeight(), group.size());
    double target = (count + 1) / (count + 2);
    for (int k = 0; k < group.size(); k++) {
      double margin = sign * scores[group.rows()[k]];
      double p = 1 / (1 + Math.exp(-slope * margin));
      sums[0] += group.weights()[k] * (p - target) * margin;
      sums[1] += group.weights()[k] * p * (1 - p) * margin * margin;
    }
  }

  /** The log of the odds on the positive class. */
  double logOdds(double score) {
    return slope * score;
  }
}
