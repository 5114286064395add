package twinsvm.math.loops;

import static twinsvm.math.loops.Fma.mad;

/**
 * Weighted sums of rows, in the only shape that the JIT compiler vectorises: every array on the
 * same index, no sum over that index, and a small body. Measure before adding a term to any of
 * them.
 *
 * <p>Java 17 stops vectorising addFour and addThreeTwice once it inlines them into a loop, which
 * makes them five times slower. Their assertions keep them above the 325 bytes that it inlines.
 *
 * <p>Each entry is summed in the order of the rows, so all the forms agree to the last bit.
 */
public final class RowSums {
  /** Long rows are updated in stretches, so that the outputs stay in the first cache. */
  private static final int STRETCH = 512;

  private RowSums() {}

  /** Adds factors[k] times rows[which[k]] to out, for k below the count. */
  public static void addRows(
      double[] out, double[] factors, double[][] rows, int[] which, int count, int length) {
    for (int k = 0; k < count; k += 4) {
      addFour(out, factors, rows, which, k, count, length);
    }
  }

  private static void addFour(
      double[] out, double[] factors, double[][] rows, int[] which, int k, int count, int length) {
    double[] r0 = rows[which[k]];
    double[] r1 = rows[which[Math.min(k + 1, count - 1)]];
    double[] r2 = rows[which[Math.min(k + 2, count - 1)]];
    double[] r3 = rows[which[Math.min(k + 3, count - 1)]];
    double a0 = factor(factors, k, count);
    double a1 = factor(factors, k + 1, count);
    double a2 = factor(factors, k + 2, count);
    double a3 = factor(factors, k + 3, count);
    assert out.length >= length : "An output of " + out.length + " is shorter than " + length;
    assert r0.length >= length && r1.length >= length : "Row " + k + " is shorter than " + length;
    assert r2.length >= length && r3.length >= length : "Row " + k + " is shorter than " + length;
    for (int j = 0; j < length; j++) {
      out[j] = mad(a3, r3[j], mad(a2, r2[j], mad(a1, r1[j], mad(a0, r0[j], out[j]))));
    }
  }

  /** Adds a[k] times rows[k] to outA and b[k] times rows[k] to outB, reading each row once. */
  static void addRowsTwice(
      double[] outA,
      double[] outB,
      double[] a,
      double[] b,
      double[][] rows,
      int count,
      int length) {
    for (int end = length; end > 0; end = stretchStart(end)) {
      for (int k = 0; k < count; k += 3) {
        addThreeTwice(outA, outB, a, b, rows, k, count, end);
      }
    }
  }

  private static int stretchStart(int end) {
    return end < 2 * STRETCH ? 0 : end - STRETCH;
  }

  private static void addThreeTwice(
      double[] outA,
      double[] outB,
      double[] a,
      double[] b,
      double[][] rows,
      int k,
      int count,
      int length) {
    double[] r0 = rows[k];
    double[] r1 = rows[Math.min(k + 1, count - 1)];
    double[] r2 = rows[Math.min(k + 2, count - 1)];
    double a0 = factor(a, k, count);
    double a1 = factor(a, k + 1, count);
    double a2 = factor(a, k + 2, count);
    double b0 = factor(b, k, count);
    double b1 = factor(b, k + 1, count);
    double b2 = factor(b, k + 2, count);
    assert outA.length >= length : "An output of " + outA.length + " is shorter than " + length;
    assert outB.length >= length : "An output of " + outB.length + " is shorter than " + length;
    assert r0.length >= length && r2.length >= length : "Row " + k + " is shorter than " + length;
    for (int j = stretchStart(length); j < length; j++) {
      double x0 = r0[j];
      double x1 = r1[j];
      double x2 = r2[j];
      outA[j] = mad(a2, x2, mad(a1, x1, mad(a0, x0, outA[j])));
      outB[j] = mad(b2, x2, mad(b1, x1, mad(b0, x0, outB[j])));
    }
  }

  /** Sets out to the terms plus a constant. */
  public static void start(double[] out, double[] terms, double constant) {
    for (int j = 0; j < terms.length; j++) {
      out[j] = terms[j] + constant;
    }
  }

  private static double factor(double[] factors, int k, int count) {
    return k < count ? factors[k] : 0;
  }
}
