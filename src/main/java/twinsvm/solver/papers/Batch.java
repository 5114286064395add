package twinsvm.solver.papers;

import twinsvm.data.Rows;
import twinsvm.math.Vectors;
import twinsvm.solver.PiecewiseLoss.Local;
import twinsvm.solver.Variance;

/**
 * Some rows that stand for the whole objective, without bias.
 *
 * @param which their indices
 * @param rows their features, without the bias column
 * @param factors how many times each row's weighted loss counts
 * @param pairs a {@link Variance} is estimated from so many pairs, which are the last rows
 */
record Batch(Objective objective, int[] which, Rows rows, double[] factors, int pairs) {

  /** Factors of the rows' features, whose sum estimates the gradient of all but the ridge. */
  double[] slopes(double[] scores) {
    double[] slopes = new double[which.length];
    for (int k = 0; k < slopes.length - pairs; k++) {
      slopes[k] = local(k, scores[k]).slope;
    }
    if (objective.problem.quadratic() instanceof Variance variance) {
      for (int k = slopes.length - 2 * pairs; k < slopes.length - pairs; k++) {
        slopes[k] += 2 * variance.weight * (scores[k] - scores[k + pairs]) / pairs;
      }
    }
    return slopes;
  }

  /** The slope and curvature of row k's loss at a score, times its factor. */
  Local local(int k, double score) {
    Local local = new Local();
    objective.losses.envelope(which[k], score, 0, local);
    local.slope *= factors[k];
    local.curvature *= factors[k];
    return local;
  }

  /** The estimate of the objective's gradient. */
  double[] gradient(double[] z) {
    double[] slopes = slopes(scores(z));
    double[] gradient = objective.ridgeTimes(z);
    double total = Vectors.sum(slopes);
    rows.addStored(0, slopes, gradient);
    Vectors.addScaled(gradient, -total, rows.centre());
    gradient[z.length - 1] += total * objective.phi.bias();
    return gradient;
  }

  /** The estimate of the ridge term and the losses. */
  double value(double[] z) {
    double[] scores = scores(z);
    double value = Vectors.dot(z, objective.ridgeTimes(z)) / 2;
    for (int k = 0; k < scores.length - pairs; k++) {
      value += factors[k] * objective.losses.value(which[k], scores[k]);
    }
    return value;
  }

  private double[] scores(double[] z) {
    double offset = objective.phi.bias() * z[z.length - 1] - Vectors.dot(rows.centre(), z);
    double[] scores = new double[which.length];
    for (int k = 0; k < scores.length; k++) {
      scores[k] = rows.dotStored(k, z) + offset;
    }
    return scores;
  }
}
