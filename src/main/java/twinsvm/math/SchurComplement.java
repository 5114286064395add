package twinsvm.math;

import java.util.Arrays;
import java.util.function.UnaryOperator;

/**
 * A positive semi-definite matrix whose last rows, a definite block, are eliminated once. Systems
 * that differ only in the first rows then cost only those rows' factorisation.
 */
public final class SchurComplement {
  private final double[][] lower;
  private final int kept;

  public SchurComplement(int size, int kept, Cholesky.Source source, Workers workers) {
    this.lower = Cholesky.eliminated(size, kept, source, workers);
    this.kept = kept;
  }

  /**
   * The solver of the system on some of the kept rows, with an addition to their diagonal, and all
   * the eliminated ones. Its vectors have an entry for every row; the other kept rows get 0.
   *
   * @param chosen rising
   */
  public UnaryOperator<double[]> solver(int[] chosen, double[] added, Workers workers) {
    Cholesky factor =
        Cholesky.of(
            chosen.length,
            (k, out) -> {
              double[] row = lower[chosen[k]];
              for (int j = 0; j <= k; j++) {
                out[j] = row[chosen[j]];
              }
              out[k] = Math.max(0, out[k]) + added[k];
            },
            workers);
    return right -> {
      double[] x = right.clone();
      Cholesky.substituteUp(lower, kept, x);
      double[] solved = factor.solve(Vectors.select(x, chosen));
      Arrays.fill(x, 0, kept, 0);
      for (int k = 0; k < chosen.length; k++) {
        x[chosen[k]] = solved[k];
      }
      Cholesky.substituteDown(lower, kept, x);
      return x;
    };
  }
}
