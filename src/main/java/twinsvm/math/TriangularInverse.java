package twinsvm.math;

import java.util.Arrays;

/** Inverts a lower triangle in its own storage, a panel of rows at a time. */
final class TriangularInverse {
  private static final int PANEL = 48;
  private static final int ROWS_PER_TASK = 128;

  private TriangularInverse() {}

  /**
   * Left of the current panel, an unfinished row holds minus the sum of the finished rows of the
   * inverse, each times its own entry.
   */
  static void invert(double[][] lower, Workers workers) {
    int size = lower.length;

    double[][] panel = new double[Math.min(PANEL, size)][size];
    for (int first = 0; first < size; first += PANEL) {
      workers.checkStop();
      int start = first;
      int end = Math.min(size, start + PANEL);
      for (int i = start; i < end; i++) {
        finishRow(lower[i], i, start, panel);
        System.arraycopy(panel[i - start], 0, lower[i], 0, i + 1);
      }
      workers.forRanges(
          size - end,
          ROWS_PER_TASK,
          (from, to) -> subtractPanel(lower, end + from, end + to, start, panel));
    }
  }

  private static void finishRow(double[] row, int index, int start, double[][] panel) {
    double[] out = panel[index - start];
    System.arraycopy(row, 0, out, 0, start);
    Arrays.fill(out, start, index, 0);
    for (int k = start; k < index; k++) {
      Vectors.addScaled(out, -row[k], panel[k - start], k + 1);
    }
    out[index] = 1;
    double scale = 1 / row[index];
    for (int j = 0; j <= index; j++) {
      out[j] *= scale;
    }
  }

  private static void subtractPanel(
      double[][] lower, int from, int to, int start, double[][] panel) {
    double[][] factors = new double[to - from][PANEL];
    for (int i = from; i < to; i++) {
      takeFactors(lower[i], start, factors[i - from]);
    }
    Products.multiply(
        Arrays.copyOfRange(lower, from, to), factors, panel, to - from, PANEL, start + PANEL);
  }

  private static void takeFactors(double[] row, int start, double[] factors) {
    for (int k = 0; k < PANEL; k++) {
      factors[k] = -row[start + k];
      row[start + k] = 0;
    }
  }
}
