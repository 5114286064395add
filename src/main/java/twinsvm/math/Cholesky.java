package twinsvm.math;

import java.util.Arrays;

/**
 * The factor C of a positive definite matrix A = C'C, with C lower triangular. Eliminating from the
 * last row up keeps every loop on the start of a row, which is the form that vectorises.
 */
public final class Cholesky {
  private static final int PANEL = 48;

  /** A matrix of more rows is read from memory for each panel, so it takes wider ones. */
  private static final int MAX_CACHED_ROWS = 1500;

  private static final int WIDE_PANEL = 128;
  private static final int ROWS_PER_TASK = 192;
  private static final double[] MINUS_ONES = Vectors.filled(WIDE_PANEL, -1);

  private final double[][] factor;

  private Cholesky(double[][] factor) {
    this.factor = factor;
  }

  /** A symmetric matrix that writes its lower triangle, a row at a time. */
  public interface Source {
    void writeRow(int row, double[] out);
  }

  /**
   * Factors a matrix that is positive definite but for rounding. Where rounding wins, the diagonal
   * is raised by the smallest share that helps.
   */
  public static Cholesky of(int size, Source source, Workers workers) {
    return new Cholesky(eliminated(size, 0, source, workers));
  }

  /** The rows from kept on become rows of the factor, and those before it the Schur complement. */
  static double[][] eliminated(int size, int kept, Source source, Workers workers) {
    double[][] lower = Products.triangle(size);
    for (double lift = 0; lift < 1e-3; lift = Math.max(1e-14, lift * 100)) {
      for (int i = 0; i < size; i++) {
        source.writeRow(i, lower[i]);
        lower[i][i] *= 1 + lift;
      }
      if (eliminate(lower, kept, workers)) {
        return lower;
      }
    }
    throw new IllegalArgumentException(
        "The problem is not convex or its numbers overflow. Use a positive definite kernel (-K),"
            + " scale the attributes (-N auto), and keep the costs and ridges moderate.");
  }

  /** Factors the matrix with this lower triangle, which is left unchanged. */
  public static Cholesky of(double[][] lower, Workers workers) {
    return of(lower.length, (i, out) -> System.arraycopy(lower[i], 0, out, 0, i + 1), workers);
  }

  private static boolean eliminate(double[][] a, int kept, Workers workers) {
    int width = a.length > MAX_CACHED_ROWS ? WIDE_PANEL : PANEL;
    for (int end = a.length; end > kept; end -= width) {
      workers.checkStop();
      int start = Math.max(kept, end - width);
      for (int k = end - 1; k >= start; k--) {
        double[] row = a[k];
        for (int j = k + 1; j < end; j++) {
          Vectors.addScaled(row, -a[j][k], a[j], k + 1);
        }
        if (!(row[k] > 0 && row[k] < Double.POSITIVE_INFINITY)) {
          return false;
        }
        double scale = 1 / Math.sqrt(row[k]);
        for (int j = 0; j <= k; j++) {
          row[j] *= scale;
        }
      }
      double[][] panel = Arrays.copyOfRange(a, start, end);
      int tasks = Workers.pieces(start, ROWS_PER_TASK);
      // The longest rows go first, so that the threads end together.
      workers.forEach(
          tasks,
          t -> {
            int from = (tasks - 1 - t) * ROWS_PER_TASK;
            int to = Math.min(start, from + ROWS_PER_TASK);
            Products.addOuterProducts(a, from, to, panel, MINUS_ONES, panel.length);
          });
    }
    return true;
  }

  /** The x with A x = b. */
  public double[] solve(double[] b) {
    double[] x = b.clone();
    substituteUp(factor, 0, x);
    substituteDown(factor, 0, x);
    return x;
  }

  static void substituteUp(double[][] factor, int kept, double[] x) {
    for (int k = factor.length - 1; k >= kept; k--) {
      x[k] /= factor[k][k];
      Vectors.addScaled(x, -x[k], factor[k], k);
    }
  }

  static void substituteDown(double[][] factor, int kept, double[] x) {
    for (int k = kept; k < factor.length; k++) {
      x[k] = (x[k] - Vectors.dot(factor[k], x, k)) / factor[k][k];
    }
  }

  /**
   * The lower triangle M with A^-1 = M M', at the cost of one more factorisation. It destroys the
   * factor.
   */
  public double[][] spendOnInverseFactor(Workers workers) {
    TriangularInverse.invert(factor, workers);
    return factor;
  }

  /** The inverse M of the factor, as a full square with zeros above the diagonal: A^-1 = M M'. */
  public double[][] inverseFactor(Workers workers) {
    int size = factor.length;
    int[] all = Vectors.range(0, size);
    double[][] inverse = new double[size][size];
    for (int i = 0; i < size; i++) {
      workers.checkStop();
      double[] factors = Vectors.scaled(-1 / factor[i][i], factor[i]);
      Products.addRows(inverse[i], factors, inverse, all, i, i);
      inverse[i][i] = 1 / factor[i][i];
    }
    return inverse;
  }
}
