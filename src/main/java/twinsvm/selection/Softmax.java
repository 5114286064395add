package twinsvm.selection;

import java.io.Serializable;
import java.util.Arrays;
import twinsvm.math.Vectors;

/** Probabilities that follow exp(slope score), and so keep the order of the classes' scores. */
record Softmax(double slope) implements Serializable {
  private static final long serialVersionUID = 1;

  /** The slope is fitted once for a model, so it can be precise. */
  private static final double TOLERANCE = 1e-8;

  /** Below this mean range of the scores, the slope could overflow. */
  private static final double LEAST_RANGE = 1e-300;

  /** Fits the slope by maximum likelihood. */
  static Softmax fit(double[][] scores, int[] labels, double[] weights, int[] present) {
    double[][] shifted = new double[scores.length][];
    double[] labelScores = new double[scores.length];
    for (int i = 0; i < scores.length; i++) {
      double[] row = Vectors.select(scores[i], present);
      double most = Arrays.stream(row).max().orElse(0);
      shifted[i] = Vectors.shifted(row, -most);
      labelScores[i] = scores[i][labels[i]] - most;
    }
    SoftmaxLikelihood likelihood = new SoftmaxLikelihood(shifted, labelScores, weights);
    return new Softmax(likelihood.meanRange() > LEAST_RANGE ? likelihood.bestSlope(TOLERANCE) : 1);
  }

  /** Only the classes that are present get a share. */
  double[] distribution(double[] scores, int[] present) {
    int winner = present[0];
    for (int label : present) {
      winner = scores[label] > scores[winner] ? label : winner;
    }
    double[] shares = new double[scores.length];
    for (int label : present) {
      // Rounding must not hand a narrow win to an earlier class.
      double most = label < winner ? 1 - 1e-15 : 1;
      shares[label] = Math.min(most, Math.exp(slope * (scores[label] - scores[winner])));
    }
    return Vectors.scaled(1 / Vectors.sum(shares), shares);
  }
}
