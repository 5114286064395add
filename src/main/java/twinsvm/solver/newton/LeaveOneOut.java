package twinsvm.solver.newton;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import twinsvm.data.Partition;
import twinsvm.math.Cholesky;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;

/**
 * A least squares fit with every row's leave-one-out score, from one factorisation:
 *
 * <pre>minimise over z:  ridge/2 |z|^2 + sum_i weight_i (z . phi(x_i) - y_i)^2 / 2</pre>
 *
 * <p>With A = K + 1 + ridge / weight, the coefficients are a = A^-1 y, and the fit without row i
 * scores that row y_i - a_i / (A^-1)_ii (Cawley and Talbot, 2004, "Fast exact leave-one-out
 * cross-validation of sparse least-squares support vector machines"). Rows may be left out in
 * groups: the fit without the group G scores its rows y_G - r, where (A^-1)_GG r = a_G. There is no
 * iteration; for n rows the cost is O(n^3), plus O(n^2) per target. Arrays go by target and then by
 * row.
 *
 * @param coefficients a; their sum is the bias
 * @param fitted the scores of the fit on all rows
 * @param heldOut each row's score by the fit on the other groups
 * @param groupEffects for each row of the kernel that is outside the fit, how far its score falls
 *     when the fit leaves out that row's group
 * @param freedom the fit's degrees of freedom, which is about the basis that it needs
 */
public record LeaveOneOut(
    double[][] coefficients,
    double[][] fitted,
    double[][] heldOut,
    double[][] groupEffects,
    double freedom) {

  /**
   * Fits on the given rows of a kernel. Weights and targets go in the order of those rows.
   *
   * @param groups a number for each row of the kernel
   */
  public static LeaveOneOut solve(
      double[][] kernel,
      int[] groups,
      int[] rows,
      double[] weights,
      double ridge,
      double[][] targets,
      Workers workers) {
    int size = rows.length;
    Cholesky factor =
        Cholesky.of(
            size,
            (i, out) -> {
              double[] row = kernel[rows[i]];
              for (int j = 0; j <= i; j++) {
                out[j] = row[rows[j]] + 1;
              }
              out[i] += ridge / weights[i];
            },
            workers);
    double[][] coefficients = new double[targets.length][];
    for (int t = 0; t < targets.length; t++) {
      coefficients[t] = factor.solve(targets[t]);
    }
    double[][] inverse = factor.spendOnInverseFactor(workers);
    double[][] fitted = new double[targets.length][size];
    double freedom = size;
    for (int i = 0; i < size; i++) {
      freedom -= ridge / weights[i] * Vectors.dot(inverse[i], inverse[i], i + 1);
      for (int t = 0; t < targets.length; t++) {
        fitted[t][i] = targets[t][i] - ridge / weights[i] * coefficients[t][i];
      }
    }
    double[][] heldOut = new double[targets.length][size];
    double[][] effects = new double[targets.length][groups.length];
    Map<Integer, int[]> inKernel = Partition.of(groups);
    for (int[] places : Partition.of(IntStream.of(rows).map(i -> groups[i]).toArray()).values()) {
      int[] related = Objects.requireNonNull(inKernel.get(groups[rows[places[0]]]));
      double[][] residuals = residuals(inverse, places, coefficients, workers);
      for (int t = 0; t < targets.length; t++) {
        for (int k = 0; k < places.length; k++) {
          heldOut[t][places[k]] = targets[t][places[k]] - residuals[t][k];
        }
        if (related.length > places.length) {
          double[] change = coefficientChange(inverse, places, residuals[t]);
          for (int row : related) {
            effects[t][row] =
                Vectors.dot(Vectors.select(kernel[row], rows), change) + Vectors.sum(change);
          }
        }
      }
    }
    return new LeaveOneOut(coefficients, fitted, heldOut, effects, freedom);
  }

  /** For each target, the r of the group at these rising places. A^-1 = M M'. */
  private static double[][] residuals(
      double[][] m, int[] places, double[][] coefficients, Workers workers) {
    Cholesky block =
        Cholesky.of(
            places.length,
            (i, out) -> {
              workers.checkStop();
              for (int j = 0; j <= i; j++) {
                out[j] = Vectors.dot(m[places[i]], m[places[j]], places[j] + 1);
              }
            },
            workers);
    return Arrays.stream(coefficients)
        .map(all -> block.solve(Vectors.select(all, places)))
        .toArray(double[][]::new);
  }

  /** What the coefficients lose with the group: its columns of A^-1, times r. */
  private static double[] coefficientChange(double[][] m, int[] places, double[] residuals) {
    double[] halfway = new double[m.length];
    for (int k = 0; k < places.length; k++) {
      Vectors.addScaled(halfway, residuals[k], m[places[k]], places[k] + 1);
    }
    double[] change = new double[m.length];
    Arrays.setAll(change, i -> Vectors.dot(m[i], halfway, i + 1));
    return change;
  }

  public double bias(int target) {
    return Vectors.sum(coefficients[target]);
  }
}
