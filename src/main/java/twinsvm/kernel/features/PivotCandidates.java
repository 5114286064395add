package twinsvm.kernel.features;

import java.util.Arrays;
import java.util.SplittableRandom;
import twinsvm.math.Selection;
import twinsvm.math.Vectors;

/**
 * Chooses one block of pivots. Candidates are sampled in proportion to weight times residual, by
 * priority sampling (Duffield, Lund and Thorup, 2007). Among them, each pivot is the one that most
 * reduces the sample's estimate of the weighted residual.
 */
final class PivotCandidates {
  private static final int COUNT = 3 * PivotedCholesky.BLOCK;

  /** A residual below this share of the row's own kernel value is rounding error. */
  private static final double IN_SPAN = 1e-10;

  /** A pivot keeps this share of its residual from before the block, which bounds the rounding. */
  private static final double MIN_SHARE_LEFT = 1e-4;

  private final int[] rows;
  private final double[] diagonal;

  /** Each candidate's weight, scaled up to stand for the rows that were not drawn. */
  private final double[] weights;

  /**
   * The pivots, in order.
   *
   * @param whitening the inverse transpose of the Cholesky factor of their residual matrix
   */
  record Chosen(int[] rows, double[][] whitening) {}

  PivotCandidates(
      double[] diagonal, double[] residuals, double[] rowWeights, SplittableRandom random) {
    this.diagonal = diagonal;
    double[] keys = new double[residuals.length];
    for (int i = 0; i < keys.length; i++) {
      double uniform = 1 - random.nextDouble();
      keys[i] = residuals[i] > IN_SPAN * diagonal[i] ? rowWeights[i] * residuals[i] / uniform : 0;
    }
    int[] drawn = Selection.largest(keys, Math.min(COUNT, keys.length));
    double threshold = Arrays.stream(Vectors.select(keys, drawn)).min().orElse(0);
    rows = Vectors.select(drawn, Vectors.nonZero(Vectors.select(keys, drawn)));
    weights = new double[rows.length];
    Arrays.setAll(weights, k -> Math.max(rowWeights[rows[k]], threshold / residuals[rows[k]]));
  }

  int[] rows() {
    return rows;
  }

  /** Eliminates up to the given number of candidates from their residual matrix, in place. */
  Chosen choose(double[][] residual, int maxCount) {
    double[] floors = new double[rows.length];
    Arrays.setAll(
        floors, k -> Math.max(IN_SPAN * diagonal[rows[k]], MIN_SHARE_LEFT * residual[k][k]));
    int[] chosen = new int[maxCount];
    double[][] columns = new double[maxCount][];
    int count = 0;
    for (; count < maxCount; count++) {
      int pivot = best(residual, floors);
      if (pivot < 0) {
        break;
      }
      double[] column = Vectors.scaled(1 / Math.sqrt(residual[pivot][pivot]), residual[pivot]);
      for (int k = 0; k < rows.length; k++) {
        Vectors.addScaled(residual[k], -column[k], column);
      }
      floors[pivot] = Double.POSITIVE_INFINITY;
      chosen[count] = pivot;
      columns[count] = column;
    }
    chosen = Arrays.copyOf(chosen, count);
    return new Chosen(Vectors.select(rows, chosen), whitening(columns, chosen));
  }

  /** The best candidate whose residual is above its floor, or -1. */
  private int best(double[][] residual, double[] floors) {
    double[] reductions = new double[rows.length];
    for (int k = 0; k < rows.length; k++) {
      addSquares(reductions, weights[k], residual[k]);
    }
    int best = -1;
    for (int k = 0; k < rows.length; k++) {
      reductions[k] /= residual[k][k];
      if (residual[k][k] > floors[k] && (best < 0 || reductions[k] > reductions[best])) {
        best = k;
      }
    }
    return best;
  }

  private static void addSquares(double[] sums, double weight, double[] values) {
    for (int j = 0; j < sums.length; j++) {
      sums[j] += weight * values[j] * values[j];
    }
  }

  /** Inverts the upper triangle whose entry (a, b) is column a of the factor at pivot b. */
  private static double[][] whitening(double[][] columns, int[] chosen) {
    double[][] inverse = new double[chosen.length][chosen.length];
    for (int a = chosen.length - 1; a >= 0; a--) {
      inverse[a][a] = 1;
      for (int b = a + 1; b < chosen.length; b++) {
        Vectors.addScaled(inverse[a], -columns[a][chosen[b]], inverse[b]);
      }
      inverse[a] = Vectors.scaled(1 / columns[a][chosen[a]], inverse[a]);
    }
    return inverse;
  }
}
