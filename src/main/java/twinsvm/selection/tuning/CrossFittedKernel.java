package twinsvm.selection.tuning;

import java.util.List;
import java.util.function.Function;
import twinsvm.data.Rows;
import twinsvm.kernel.KernelFunction;
import twinsvm.kernel.KernelMatrix;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;

/**
 * A kernel that was learned from the labels, once without each fold. A score under a kernel that
 * has seen the row would be optimistically biased, even by leave-one-out.
 *
 * @param ridge the one that was learned with it
 * @param foldOf for each labelled row of the search
 * @param folds the kernel without each fold
 */
public record CrossFittedKernel(double ridge, int[] foldOf, List<Fold> folds) {
  /**
   * One of the kernels.
   *
   * @param encoding gives the chosen rows as the function reads them
   */
  public record Fold(KernelFunction function, Function<int[], Rows> encoding) {
    double[][] among(int[] rows, Workers workers) {
      return new KernelMatrix(function, encoding.apply(rows), 0, workers, 0)
          .block(Vectors.range(0, rows.length));
    }
  }
}
