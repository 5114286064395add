package twinsvm.selection.tuning;

import java.util.Arrays;
import twinsvm.math.Vectors;
import twinsvm.solver.dispatch.Landmarks;

/**
 * How the winner is solved on all rows. Descent on an exact kernel is slow under a low ridge, where
 * a factorisation does not mind.
 */
public record Refit(int landmarks, double tolerance) {
  static final Refit USUAL = new Refit(Landmarks.AUTOMATIC, 0);

  /** Per unit of a row's weight. */
  private static final double LOW_RIDGE = 0.2;

  /** Up to so many rows the core solves exactly, and up to so many it can factor the kernel. */
  private static final int SMALL = 2000;

  private static final int FACTORABLE = 6000;

  /** A tolerance that makes the core factor the kernel, and one that lets it descend. */
  private static final double TIGHT = 1e-6;

  private static final double LOOSE = 1e-3;

  /** So many landmarks for each degree of freedom lose next to nothing. */
  private static final double LANDMARKS_PER_FREEDOM = 4;

  private static final int FEWEST_LANDMARKS = 1000;
  private static final int MOST_LANDMARKS = 2000;

  /** The degrees of freedom are those of the winner on a sample of the given size. */
  static Refit of(TwinSetting winner, Targets all, int sampleRows, double freedom) {
    if (winner.isLinear()) {
      return USUAL;
    }
    if (all.size() <= SMALL) {
      return winner.isLeastSquares() ? USUAL : new Refit(Landmarks.AUTOMATIC, LOOSE);
    }
    if (winner.ridge() >= LOW_RIDGE * Vectors.sum(all.weights()) / all.size()) {
      return USUAL;
    }
    if ((all.areNumbers() ? all.size() : largestPair(all)) <= FACTORABLE) {
      return winner.isLeastSquares() ? new Refit(Landmarks.AUTOMATIC, TIGHT) : USUAL;
    }
    double needed = LANDMARKS_PER_FREEDOM * freedom * Math.sqrt((double) all.size() / sampleRows);
    return needed > MOST_LANDMARKS
        ? USUAL
        : new Refit(Math.max(FEWEST_LANDMARKS, (int) Math.ceil(needed / 100) * 100), 0);
  }

  private static int largestPair(Targets all) {
    int[] sizes = new int[all.classCount() + 1];
    Arrays.stream(all.values()).forEach(label -> sizes[(int) label]++);
    Arrays.sort(sizes);
    return sizes[sizes.length - 1] + sizes[sizes.length - 2];
  }
}
