package twinsvm.math.loops;

import static twinsvm.math.loops.Fma.mad;

/** The loops of {@link RowSums} in single precision, which doubles their speed. */
public final class FloatRowSums {
  private FloatRowSums() {}

  /** Adds factors[k] times rows[which[k]] to out, for k below the count. */
  public static void addRows(
      float[] out, float[] factors, float[][] rows, int[] which, int count, int length) {
    for (int k = 0; k < count; k += 4) {
      addFour(out, factors, rows, which, k, count, length);
    }
  }

  private static void addFour(
      float[] out, float[] factors, float[][] rows, int[] which, int k, int count, int length) {
    float[] r0 = rows[which[k]];
    float[] r1 = rows[which[Math.min(k + 1, count - 1)]];
    float[] r2 = rows[which[Math.min(k + 2, count - 1)]];
    float[] r3 = rows[which[Math.min(k + 3, count - 1)]];
    float a0 = factor(factors, k, count);
    float a1 = factor(factors, k + 1, count);
    float a2 = factor(factors, k + 2, count);
    float a3 = factor(factors, k + 3, count);
    assert out.length >= length : "An output of " + out.length + " is shorter than " + length;
    assert r0.length >= length && r1.length >= length : "Row " + k + " is shorter than " + length;
    assert r2.length >= length && r3.length >= length : "Row " + k + " is shorter than " + length;
    for (int j = 0; j < length; j++) {
      out[j] = mad(a3, r3[j], mad(a2, r2[j], mad(a1, r1[j], mad(a0, r0[j], out[j]))));
    }
  }

  /** Adds a[k] times rows[k] to outA and b[k] times rows[k] to outB, reading each row once. */
  static void addRowsTwice(
      float[] outA, float[] outB, float[] a, float[] b, float[][] rows, int count, int length) {
    for (int k = 0; k < count; k += 3) {
      addThreeTwice(outA, outB, a, b, rows, k, count, length);
    }
  }

  private static void addThreeTwice(
      float[] outA,
      float[] outB,
      float[] a,
      float[] b,
      float[][] rows,
      int k,
      int count,
      int length) {
    float[] r0 = rows[k];
    float[] r1 = rows[Math.min(k + 1, count - 1)];
    float[] r2 = rows[Math.min(k + 2, count - 1)];
    float a0 = factor(a, k, count);
    float a1 = factor(a, k + 1, count);
    float a2 = factor(a, k + 2, count);
    float b0 = factor(b, k, count);
    float b1 = factor(b, k + 1, count);
    float b2 = factor(b, k + 2, count);
    assert outA.length >= length : "An output of " + outA.length + " is shorter than " + length;
    assert outB.length >= length : "An output of " + outB.length + " is shorter than " + length;
    assert r0.length >= length && r2.length >= length : "Row " + k + " is shorter than " + length;
    for (int j = 0; j < length; j++) {
      float x0 = r0[j];
      float x1 = r1[j];
      float x2 = r2[j];
      outA[j] = mad(a2, x2, mad(a1, x1, mad(a0, x0, outA[j])));
      outB[j] = mad(b2, x2, mad(b1, x1, mad(b0, x0, outB[j])));
    }
  }

  /** Adds weights[p][first + k] times rows[k] to sums[p], for an even number of sums. */
  public static void addWeighted(
      float[][] sums, float[][] weights, int first, float[][] rows, int count) {
    float[] a = new float[count];
    float[] b = new float[count];
    for (int p = 0; p < sums.length; p += 2) {
      if (!allZero(weights[p], first, count) || !allZero(weights[p + 1], first, count)) {
        System.arraycopy(weights[p], first, a, 0, count);
        System.arraycopy(weights[p + 1], first, b, 0, count);
        addRowsTwice(sums[p], sums[p + 1], a, b, rows, count, sums[p].length);
      }
    }
  }

  /** With many classes, most planes give a run of rows no weight. */
  static boolean allZero(float[] weights, int first, int count) {
    for (int k = first; k < first + count; k++) {
      if (weights[k] != 0) {
        return false;
      }
    }
    return true;
  }

  /** Sets out to the terms plus a constant. */
  static void start(float[] out, float[] terms, float constant) {
    for (int j = 0; j < terms.length; j++) {
      out[j] = terms[j] + constant;
    }
  }

  private static float factor(float[] factors, int k, int count) {
    return k < count ? factors[k] : 0;
  }
}
