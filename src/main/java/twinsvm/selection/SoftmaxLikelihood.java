package twinsvm.selection;

import java.util.Arrays;
import twinsvm.math.Vectors;

/**
 * The likelihood of labels under probabilities proportional to exp(slope * score), as a function of
 * the slope. The labels are smoothed, as Platt's targets are. The log-likelihood is concave, and
 * greatest where the expected score equals the observed one.
 */
final class SoftmaxLikelihood {
  /** The slope times the scores' mean range lies between these, so probabilities stay graded. */
  private static final double FLATTEST = 0.05;

  private static final double STEEPEST = 200;
  private static final int MOST_STEPS = 50;

  private final double[][] scores;
  private final double[] shares;
  private final double observed;
  private final double meanRange;

  /**
   * Takes scores from which each row's largest has been subtracted.
   *
   * @param scores for each row, the scores of its possible classes
   * @param labelScores for each row, the score of its label
   */
  SoftmaxLikelihood(double[][] scores, double[] labelScores, double[] weights) {
    this.scores = scores;
    shares = new double[scores.length];
    double total = Vectors.sum(weights);
    double mean = 0;
    double range = 0;
    for (int i = 0; i < scores.length; i++) {
      int classes = scores[i].length;
      shares[i] = weights[i] / total;
      double smoothing = classes / (Math.max(total, scores.length) + classes);
      mean +=
          shares[i]
              * ((1 - smoothing) * labelScores[i] + smoothing * Vectors.sum(scores[i]) / classes);
      range -= shares[i] * Arrays.stream(scores[i]).min().orElse(0);
    }
    observed = mean;
    meanRange = range;
  }

  /** The weighted mean of each row's largest score less its smallest. */
  double meanRange() {
    return meanRange;
  }

  /**
   * Maximises by Newton's method, and bisects when a step leaves the bracket. The mean range must
   * be positive.
   *
   * @param tolerance the relative step at which to stop
   */
  double bestSlope(double tolerance) {
    double low = FLATTEST / meanRange;
    double high = STEEPEST / meanRange;
    double slope = Math.max(low, Math.min(high, 1));
    for (int step = 0; step < MOST_STEPS; step++) {
      double[] moments = new double[2];
      for (int i = 0; i < scores.length; i++) {
        addMeanAndVariance(scores[i], slope, shares[i], moments);
      }
      low = moments[0] < observed ? slope : low;
      high = moments[0] < observed ? high : slope;
      double next = slope + (observed - moments[0]) / moments[1];
      next = next >= low && next <= high ? next : low * Math.sqrt(high / low);
      if (Math.abs(next - slope) <= tolerance * slope) {
        return next;
      }
      slope = next;
    }
    return slope;
  }

  private static void addMeanAndVariance(
      double[] row, double slope, double share, double[] moments) {
    double total = 0;
    double first = 0;
    double second = 0;
    for (double score : row) {
      double odds = score == 0 ? 1 : Math.exp(slope * score);
      total += odds;
      first += odds * score;
      second += odds * score * score;
    }
    double mean = first / total;
    moments[0] += share * mean;
    moments[1] += share * (second / total - mean * mean);
  }
}
