package twinsvm.math;

import java.util.Arrays;
import twinsvm.math.loops.LoopChoice;
import twinsvm.math.loops.RowSums;

/** Matrix products on arrays of rows. Each entry is summed in the order of the inner index. */
public final class Products {
  /** Rows of a triangle that are updated at a time. It is even, since they go in pairs. */
  private static final int STRIP = 192;

  private Products() {}

  /** Adds factors[k] times rows[which[k]] to out, for k below the count. */
  public static void addRows(
      double[] out, double[] factors, double[][] rows, int[] which, int count, int length) {
    RowSums.addRows(out, factors, rows, which, count, length);
  }

  /** Adds a b to out, for the first rows of a, the first depth rows of b and length columns. */
  public static void multiply(
      double[][] out, double[][] a, double[][] b, int rows, int depth, int length) {
    LoopChoice.forDoubles(rows, depth, length).multiply(out, a, b, rows, depth, length);
  }

  /**
   * Adds weights[k] rows[k] rows[k]' to the lower triangle of the leading square of a matrix made
   * by {@link #triangle}.
   */
  public static void addOuterProducts(
      double[][] lower, int size, double[][] rows, double[] weights, int count) {
    addOuterProducts(lower, 0, size, rows, weights, count);
  }

  /** The same for the triangle's rows from an even one on, so that threads can share the work. */
  public static void addOuterProducts(
      double[][] lower, int from, int size, double[][] rows, double[] weights, int count) {
    double[][] factors = new double[Math.min(STRIP, size - from)][count];
    for (int first = from; first < size; first += STRIP) {
      int end = Math.min(size, first + STRIP);
      for (int k = 0; k < count; k++) {
        double[] row = rows[k];
        for (int i = first; i < end; i++) {
          factors[i - first][k] = weights[k] * row[i];
        }
      }
      multiply(Arrays.copyOfRange(lower, first, end), factors, rows, end - first, count, end);
    }
  }

  /** A lower triangle of zeros. Even rows have a spare entry, so rows can be updated in pairs. */
  public static double[][] triangle(int size) {
    double[][] lower = new double[size][];
    for (int i = 0; i < size; i++) {
      lower[i] = new double[(i | 1) + 1];
    }
    return lower;
  }
}
