package twinsvm.selection.learned;

import java.util.Arrays;
import twinsvm.math.Vectors;

/**
 * Adam (Kingma and Ba, 2015) with a typical denominator added to every denominator. Plain Adam
 * moves all parameters equally fast, so those that hardly matter would drift at random.
 */
final class DampedAdam {
  private static final double MEAN_DECAY = 0.8;
  private static final double SQUARE_DECAY = 0.95;

  /** The share of the weights' median denominator that is added to theirs and to the bends'. */
  private static final double DAMPING = 0.3;

  /** The length of a step in a row of the mixing matrix, relative to one in a log weight. */
  private static final double MIXING_RATE = 0.3;

  private static final double MIN_DENOMINATOR = 1e-9;

  private final KernelParameters means;
  private final KernelParameters squares;
  private int steps;

  DampedAdam(KernelParameters start) {
    means = start.zeroLike();
    squares = start.zeroLike();
  }

  /** Moves the point against the gradient. */
  void step(KernelParameters point, KernelParameters gradient, double rate) {
    steps++;
    double[] shared = denominators(squares.shared(), gradient.shared());
    double[] weights = denominators(squares.weights(), gradient.weights());
    double[] bends = denominators(squares.bends(), gradient.bends());
    double[] mixing = denominators(squares.mixing(), gradient.mixing());
    double[] sorted = Arrays.stream(weights).filter(each -> each > 0).sorted().toArray();
    double damping = sorted.length == 0 ? 0 : DAMPING * sorted[sorted.length / 2];
    move(point.shared(), means.shared(), gradient.shared(), shared, 0, rate / (1 + DAMPING));
    move(point.weights(), means.weights(), gradient.weights(), weights, damping, rate);
    move(point.bends(), means.bends(), gradient.bends(), bends, damping, rate);
    if (mixing.length > 0) {
      double width = Math.sqrt(mixing.length);
      double mean = Vectors.sum(mixing) / mixing.length;
      double mixingRate = rate * MIXING_RATE / Math.sqrt(width);
      move(point.mixing(), means.mixing(), gradient.mixing(), mixing, mean, mixingRate);
    }
  }

  private double[] denominators(double[] meanSquares, double[] gradient) {
    double correction = 1 / (1 - Math.pow(SQUARE_DECAY, steps));
    double[] roots = new double[gradient.length];
    for (int k = 0; k < roots.length; k++) {
      meanSquares[k] += (1 - SQUARE_DECAY) * (gradient[k] * gradient[k] - meanSquares[k]);
      roots[k] = Math.sqrt(correction * meanSquares[k]);
    }
    return roots;
  }

  private void move(
      double[] values,
      double[] mean,
      double[] gradient,
      double[] denominators,
      double damping,
      double rate) {
    Vectors.approach(mean, gradient, 1 - MEAN_DECAY);
    double corrected = rate / (1 - Math.pow(MEAN_DECAY, steps));
    double added = damping + MIN_DENOMINATOR;
    for (int k = 0; k < values.length; k++) {
      values[k] -= corrected * mean[k] / (denominators[k] + added);
    }
  }
}
