package twinsvm.selection;

import java.io.Serializable;
import twinsvm.data.Group;
import twinsvm.data.Pass;
import twinsvm.data.Sums;
import twinsvm.math.Vectors;

/**
 * The probability of the positive class, 1 / (1 + exp(-slope score)). With no intercept and a
 * positive slope, it never reverses the method's own decision.
 */
public record Sigmoid(double slope) implements Serializable {
  private static final long serialVersionUID = 1;

  /** The slope times the mean |score| stays above this, so that probabilities stay graded. */
  private static final double FLATTEST = 0.05;

  /** For the positive class and then the negative: its rows' signed scores, and their weights. */
  record Margins(double[][] margins, double[][] weights) implements Serializable {
    private static final long serialVersionUID = 1;

    static Margins of(double[] scores, Group positive, Group negative) {
      double[][] margins = {
        Vectors.select(scores, positive.rows()),
        Vectors.scaled(-1, Vectors.select(scores, negative.rows()))
      };
      return new Margins(margins, new double[][] {positive.weights(), negative.weights()});
    }

    /** For each class in turn: its rows, their weight, and the weighted sum of |score|. */
    private double[] totals() {
      double[] totals = new double[6];
      for (int side = 0; side < 2; side++) {
        totals[3 * side] = margins[side].length;
        totals[3 * side + 1] = Vectors.sum(weights[side]);
        for (int k = 0; k < margins[side].length; k++) {
          totals[3 * side + 2] += weights[side][k] * Math.abs(margins[side][k]);
        }
      }
      return totals;
    }

    /** The first and second derivative of minus the log likelihood. */
    private double[] derivatives(double slope, double[] targets) {
      double[] sums = new double[2];
      for (int side = 0; side < 2; side++) {
        for (int k = 0; k < margins[side].length; k++) {
          double margin = margins[side][k];
          double p = 1 / (1 + Math.exp(-slope * margin));
          sums[0] += weights[side][k] * (p - targets[side]) * margin;
          sums[1] += weights[side][k] * p * (1 - p) * margin * margin;
        }
      }
      return sums;
    }
  }

  public static Sigmoid fit(double[] scores, Group positive, Group negative) {
    return fit(Sums.of(Margins.of(scores, positive, negative)));
  }

  /** Fits the slope by maximum likelihood, with Platt's targets in place of 0 and 1. */
  static Sigmoid fit(Sums<Margins> data) {
    double[] totals = data.run(Pass.sum(Margins::totals));
    double size = totals[2] / totals[1] + totals[5] / totals[4];
    double[] targets = {target(totals[0], totals[1]), target(totals[3], totals[4])};
    if (!(size > 1e-300)) {
      return new Sigmoid(1);
    }
    // The likelihood's derivative is concave in the slope, so Newton steps rise to the optimum.
    double slope = FLATTEST * 2 / size;
    for (int step = 0; step < 100; step++) {
      double now = slope;
      double[] derivatives = data.run(Pass.sum(shard -> shard.derivatives(now, targets)));
      double rise = -derivatives[0] / derivatives[1];
      if (!(rise > 1e-10 * slope && rise < Double.POSITIVE_INFINITY)) {
        break;
      }
      slope += rise;
    }
    return new Sigmoid(slope);
  }

  private static double target(double rows, double weight) {
    // Weights that sum to less than the row count, as in boosting, still stand for that many rows.
    double count = Math.max(weight, rows);
    return (count + 1) / (count + 2);
  }

  /** The log of the odds on the positive class. */
  double logOdds(double score) {
    return slope * score;
  }
}
