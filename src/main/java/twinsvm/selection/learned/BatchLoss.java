package twinsvm.selection.learned;

import java.util.Arrays;
import twinsvm.math.Vectors;
import twinsvm.selection.tuning.Targets;

/**
 * The negative log likelihood of a batch's leave-one-out scores. For classes it is the log loss of
 * their softmax. For m numbers it is m/2 log L, where L sums a pseudo-Huber loss of the residuals:
 * under squares, a few rows would decide each step.
 */
final class BatchLoss {
  /** The loss turns from square to linear at this many times the mean absolute residual. */
  private static final double HUBER_BEND = 6;

  /** The latest batch's share of the running mean of L. */
  private static final double LATEST_SHARE = 0.3;

  /** Keeps log L finite where a batch is fitted exactly; the targets have a variance of 1. */
  private static final double MIN_LOSS = 1e-3;

  private double meanLoss = Double.NaN;

  /**
   * The loss's derivatives.
   *
   * @param residuals by target and then by row
   * @param slope in the softmax's slope
   */
  record Slopes(double[][] residuals, double slope) {}

  /** What the batch is fitted to: its numbers, or the indicator of each class that it holds. */
  static double[][] targets(Targets batch) {
    if (batch.areNumbers()) {
      return new double[][] {batch.values()};
    }
    return Arrays.stream(batch.values())
        .distinct()
        .mapToObj(label -> Arrays.stream(batch.values()).map(y -> y == label ? 1 : 0).toArray())
        .toArray(double[][]::new);
  }

  Slopes of(Targets batch, double[][] targets, double[][] residuals, double slope) {
    double[] weights = Vectors.scaled(batch.size() / Vectors.sum(batch.weights()), batch.weights());
    return batch.areNumbers()
        ? ofNumbers(residuals[0], weights)
        : ofClasses(targets, residuals, weights, slope);
  }

  private Slopes ofNumbers(double[] residuals, double[] weights) {
    int size = residuals.length;
    double meanSize =
        Vectors.dot(weights, Arrays.stream(residuals).map(Math::abs).toArray()) / size;
    double bend = HUBER_BEND * meanSize + Double.MIN_NORMAL;
    double[] slopes = new double[size];
    double loss = MIN_LOSS;
    for (int i = 0; i < size; i++) {
      double root = Math.hypot(1, residuals[i] / bend);
      loss += 2 * weights[i] * bend * bend * (root - 1);
      slopes[i] = weights[i] * residuals[i] / root;
    }
    // Dividing by each batch's own loss would give the batches that are easy the most influence.
    meanLoss = Double.isNaN(meanLoss) ? loss : meanLoss + LATEST_SHARE * (loss - meanLoss);
    return new Slopes(new double[][] {Vectors.scaled(size / meanLoss, slopes)}, 0);
  }

  private static Slopes ofClasses(
      double[][] indicators, double[][] residuals, double[] weights, double slope) {
    int classes = indicators.length;
    double[][] slopes = new double[classes][weights.length];
    double inSlope = 0;
    double[] scores = new double[classes];
    double[] odds = new double[classes];
    for (int i = 0; i < weights.length; i++) {
      double most = Double.NEGATIVE_INFINITY;
      for (int c = 0; c < classes; c++) {
        scores[c] = indicators[c][i] - residuals[c][i];
        most = Math.max(most, scores[c]);
      }
      for (int c = 0; c < classes; c++) {
        odds[c] = Math.exp(slope * (scores[c] - most));
      }
      double total = Vectors.sum(odds);
      for (int c = 0; c < classes; c++) {
        double excess = weights[i] * (odds[c] / total - indicators[c][i]);
        slopes[c][i] = -slope * excess;
        inSlope += excess * scores[c];
      }
    }
    return new Slopes(slopes, inSlope);
  }
}
