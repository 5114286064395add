package twinsvm.math;

import static twinsvm.math.Fma.mad;

/** The loops of {@link Products} in single precision, which doubles their speed. */
public final class FloatProducts {
  /** The rate of {@link #decay}, which callers fold into their data. */
  public static final double DECAY_RATE = 16;

  private FloatProducts() {}

  /** Adds factors[k] times rows[which[k]] to out, for k below the count. */
  public static void addRows(
      float[] out, double[] factors, float[][] rows, int[] which, int count, int length) {
    for (int k = 0; k < count; k += 4) {
      addFour(out, factors, rows, which, k, count, length);
    }
  }

  private static void addFour(
      float[] out, double[] factors, float[][] rows, int[] which, int k, int count, int length) {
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
  public static void addRowsTwice(
      float[] outA, float[] outB, double[] a, double[] b, float[][] rows, int count, int length) {
    for (int k = 0; k < count; k += 3) {
      addThreeTwice(outA, outB, a, b, rows, k, count, length);
    }
  }

  private static void addThreeTwice(
      float[] outA,
      float[] outB,
      double[] a,
      double[] b,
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

  /** Sets out to the terms plus a constant. */
  public static void start(float[] out, float[] terms, float constant) {
    for (int j = 0; j < terms.length; j++) {
      out[j] = terms[j] + constant;
    }
  }

  /** Replaces each of the first values, none below 0, by exp(-DECAY_RATE value), to within 2e-6. */
  public static void decay(float[] values, int length) {
    for (int j = 0; j < length; j++) {
      float x = values[j];
      // Taylor's 1/24 is raised to make up for the terms left out.
      float p = mad(x, mad(x, mad(x, mad(x, 0.0442f, 1f / 6), 0.5f), 1f), 1f);
      p *= p;
      p *= p;
      p *= p;
      values[j] = 1 / (p * p);
    }
  }

  private static float factor(double[] factors, int k, int count) {
    return k < count ? (float) factors[k] : 0;
  }
}
