package twinsvm.solver.newton;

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
 * cross-validation of sparse least-squares support vector machines"). There is no iteration; for n
 * rows the cost is O(n^3), plus O(n^2) per target. Arrays go by target and then by row.
 *
 * @param coefficients a; their sum is the bias
 * @param fitted the scores of the fit on all rows
 * @param heldOut each row's score by the fit on the others
 * @param freedom the fit's degrees of freedom, which is about the basis that it needs
 */
public record LeaveOneOut(
    double[][] coefficients, double[][] fitted, double[][] heldOut, double freedom) {

  /** Fits on the given rows of a kernel. Weights and targets go in the order of those rows. */
  public static LeaveOneOut solve(
      double[][] kernel,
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
    double[] inverse = factor.spendOnInverseDiagonal(workers);
    double[][] fitted = new double[targets.length][size];
    double[][] heldOut = new double[targets.length][size];
    double freedom = size;
    for (int i = 0; i < size; i++) {
      freedom -= ridge / weights[i] * inverse[i];
      for (int t = 0; t < targets.length; t++) {
        fitted[t][i] = targets[t][i] - ridge / weights[i] * coefficients[t][i];
        heldOut[t][i] = targets[t][i] - coefficients[t][i] / inverse[i];
      }
    }
    return new LeaveOneOut(coefficients, fitted, heldOut, freedom);
  }

  public double bias(int target) {
    return Vectors.sum(coefficients[target]);
  }
}
