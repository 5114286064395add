package twinsvm.solver.robust;

import java.util.Arrays;
import twinsvm.math.Vectors;

/** The margin that a group of rows is credited with, given the margin of each. */
public sealed interface WorstCase {

  double of(double[] margins);

  /**
   * Replaces the margins by the t that minimise step max(0, 1 - of(t)) + mean (t - margin)^2 / 2.
   */
  void prox(double[] margins, double step);

  /** The identity less the derivative of the prox at these margins. */
  Curvature curvature(double[] margins, double step);

  /** The matrix diag(diagonal) + sum_j weights[j] vectors[j] vectors[j]'. */
  record Curvature(double[] diagonal, double[] weights, double[][] vectors) {
    static Curvature of(double[] diagonal) {
      return new Curvature(diagonal, new double[0], new double[0][]);
    }
  }

  /** The least margin. */
  record Least() implements WorstCase {
    @Override
    public double of(double[] margins) {
      double least = margins[0];
      for (double margin : margins) {
        least = Math.min(least, margin);
      }
      return least;
    }

    @Override
    public void prox(double[] margins, double step) {
      double level = level(margins, step);
      for (int k = 0; k < margins.length; k++) {
        margins[k] = Math.max(margins[k], level);
      }
    }

    @Override
    public Curvature curvature(double[] margins, double step) {
      double level = level(margins, step);
      double[] raised = Arrays.stream(margins).map(margin -> margin < level ? 1 : 0).toArray();
      double count = Vectors.sum(raised);
      if (level < 1 && count <= 1) {
        return Curvature.of(new double[margins.length]);
      }
      return level < 1
          ? new Curvature(raised, new double[] {-1 / count}, new double[][] {raised})
          : Curvature.of(raised);
    }

    /** The common level, at most 1, to which the prox raises the lowest margins. */
    private static double level(double[] margins, double step) {
      double[] sorted = margins.clone();
      Arrays.sort(sorted);
      double total = step * sorted.length;
      double level = 1;
      for (int k = 0; k < sorted.length; k++) {
        total += sorted[k];
        level = Math.min(level, total / (k + 1));
      }
      return level;
    }
  }

  /** The mean margin less some standard deviations, whose divisor is the number of rows. */
  record BelowMean(double deviations) implements WorstCase {
    @Override
    public double of(double[] margins) {
      Move move = move(margins, 0);
      return move.mean - deviations * move.spread;
    }

    @Override
    public void prox(double[] margins, double step) {
      Move move = move(margins, step);
      for (int k = 0; k < margins.length; k++) {
        margins[k] = move.mean + move.rise + move.kept * (margins[k] - move.mean);
      }
    }

    @Override
    public Curvature curvature(double[] margins, double step) {
      Move move = move(margins, step);
      int size = margins.length;
      boolean onMargin = move.rise < step;
      if (move.rise == 0 || (size == 1 && !onMargin)) {
        return Curvature.of(new double[size]);
      }
      double[] ones = Vectors.filled(size, 1);
      if (move.kept == 0) {
        return onMargin
            ? Curvature.of(ones)
            : new Curvature(ones, new double[] {-1.0 / size}, new double[][] {ones});
      }
      // Shrinking the spread curves every direction but those of the mean and the spread itself.
      double[] outward = Vectors.scaled(1 / move.spread, Vectors.shifted(margins, -move.mean));
      double[] normal = Vectors.shifted(Vectors.scaled(-deviations, outward), 1);
      double shrunk = 1 - move.kept;
      double[] weights = {-shrunk, -shrunk, onMargin ? 1 / (1 + deviations * deviations) : 0};
      return new Curvature(
          Vectors.filled(size, shrunk),
          Vectors.scaled(1.0 / size, weights),
          new double[][] {ones, outward, normal});
    }

    /** The prox raises the mean, and keeps a share of the spread. */
    private record Move(double mean, double spread, double rise, double kept) {}

    private Move move(double[] margins, double step) {
      double mean = Vectors.sum(margins) / margins.length;
      double squares = 0;
      for (double margin : margins) {
        squares += (margin - mean) * (margin - mean);
      }
      double spread = Math.sqrt(squares / margins.length);
      double needed = (1 - mean + deviations * spread) / (1 + deviations * deviations);
      double rise = Math.max(0, Math.min(step, Math.max(needed, 1 - mean)));
      return new Move(
          mean, spread, rise, spread > 0 ? Math.max(0, 1 - deviations * rise / spread) : 0);
    }
  }
}
