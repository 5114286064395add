package twinsvm.kernel.features;

import java.util.Arrays;
import twinsvm.kernel.KernelMatrix;
import twinsvm.math.Products;
import twinsvm.math.Vectors;

/**
 * Rows that span the others in the kernel's space, found by a pivoted Cholesky factorisation.
 *
 * @param rows the training rows chosen, in the order of choosing
 * @param residual the largest squared distance of a candidate from their span, as a share of the
 *     largest squared length
 */
public record Pivots(int[] rows, double residual) {

  /** Picks the worst represented candidate until the residual meets the goal, or at the cap. */
  public static Pivots choose(KernelMatrix training, int[] candidates, double goal, int cap) {
    KernelMatrix kernel = training.select(candidates);
    double[] residuals = kernel.diagonal().clone();
    double largest = residuals[worst(residuals)];
    int[] order = Vectors.range(0, cap);
    int[] chosen = new int[cap];
    double[][] factor = new double[cap][];
    double[] overlaps = new double[cap];
    int rank = 0;
    int pivot = worst(residuals);
    for (; rank < cap && residuals[pivot] > goal * largest; pivot = worst(residuals)) {
      training.workers().checkStop();
      double[] column = kernel.row(pivot);
      for (int k = 0; k < rank; k++) {
        overlaps[k] = -factor[k][pivot];
      }
      Products.addRows(column, overlaps, factor, order, rank, column.length);
      double scale = 1 / Math.sqrt(residuals[pivot]);
      for (int i = 0; i < column.length; i++) {
        column[i] *= scale;
        residuals[i] -= column[i] * column[i];
      }
      residuals[pivot] = 0;
      factor[rank] = column;
      chosen[rank++] = candidates[pivot];
    }
    return new Pivots(Arrays.copyOf(chosen, rank), largest > 0 ? residuals[pivot] / largest : 0);
  }

  private static int worst(double[] residuals) {
    int worst = 0;
    for (int i = 1; i < residuals.length; i++) {
      if (residuals[i] > residuals[worst]) {
        worst = i;
      }
    }
    return worst;
  }
}
