package twinsvm.math.loops;

import static twinsvm.math.loops.Fma.mad;

import java.util.Arrays;

/**
 * A radial kernel's value as a function of s = gamma |x - y|^2. The JIT compiler vectorises these
 * loops, since exp is a Taylor polynomial of a fraction of the exponent, squared repeatedly.
 */
public enum RadialProfile {
  /** exp(-s). */
  GAUSSIAN(1.0 / 16),
  /** (1 + sqrt(3 s)) exp(-sqrt(3 s)). */
  MATERN(3.0 / 256),
  /** exp(-sqrt(s)). */
  LAPLACE(1.0 / 256);

  /** Single precision takes a 16th of the exponent, and squares four times. */
  private static final float FLOAT_RATE = 16;

  private final double floatScale;

  RadialProfile(double floatScale) {
    this.floatScale = floatScale;
  }

  /** What callers of {@link #apply(float[], int)} multiply s by. */
  public double floatScale() {
    return floatScale;
  }

  /** Replaces each of the first values by the profile of s = rate |value|, to within 1e-13. */
  public void apply(double[] values, double rate, int length) {
    if (this == GAUSSIAN) {
      decay(values, rate, length);
      return;
    }
    double factor = this == MATERN ? 3 * rate : rate;
    for (int j = 0; j < length; j++) {
      values[j] = Math.sqrt(Math.abs(values[j]) * factor);
    }
    if (this == LAPLACE) {
      decay(values, 1, length);
      return;
    }
    double[] distances = Arrays.copyOf(values, length);
    decay(values, 1, length);
    for (int j = 0; j < length; j++) {
      // An infinite distance times 0 would be NaN.
      values[j] = mad(Math.min(distances[j], Double.MAX_VALUE), values[j], values[j]);
    }
  }

  /** Replaces each of the first values, which is s times the float scale, to within 3e-6. */
  public void apply(float[] values, int length) {
    switch (this) {
      case GAUSSIAN -> decay(values, length);
      case LAPLACE -> {
        root(values, length);
        decay(values, length);
      }
      case MATERN -> {
        root(values, length);
        matern(values, length);
      }
    }
  }

  private static void decay(double[] values, double rate, int length) {
    // A 64th of the exponent, squared six times. Overflow ends as 0.
    double scale = rate / 64;
    for (int j = 0; j < length; j++) {
      double x = Math.abs(values[j]) * scale;
      double high = mad(x, mad(x, mad(x, 1.0 / 5040, 1.0 / 720), 1.0 / 120), 1.0 / 24);
      values[j] = mad(x, mad(x, mad(x, mad(x, high, 1.0 / 6), 0.5), 1), 1);
    }
    for (int j = 0; j < length; j++) {
      double p = values[j] * values[j];
      p *= p;
      p *= p;
      p *= p;
      p *= p;
      values[j] = 1 / (p * p);
    }
  }

  private static void decay(float[] values, int length) {
    for (int j = 0; j < length; j++) {
      values[j] = 1 / growth(values[j]);
    }
  }

  private static void matern(float[] values, int length) {
    for (int j = 0; j < length; j++) {
      values[j] = mad(FLOAT_RATE, values[j], 1f) / growth(values[j]);
    }
  }

  private static void root(float[] values, int length) {
    for (int j = 0; j < length; j++) {
      values[j] = (float) Math.sqrt(Math.abs(values[j]));
    }
  }

  /** exp(16 x). Taylor's 1/24 is raised to make up for the terms left out. */
  private static float growth(float x) {
    float p = mad(x, mad(x, mad(x, mad(x, 0.0442f, 1f / 6), 0.5f), 1f), 1f);
    p *= p;
    p *= p;
    p *= p;
    return p * p;
  }
}
