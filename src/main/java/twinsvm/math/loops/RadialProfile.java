package twinsvm.math.loops;

import static twinsvm.math.loops.Fma.mad;

import java.util.Arrays;

/**
 * A radial kernel's value as a function of s = gamma |x - y|^2. The JIT compiler vectorises these
 * loops, since exp is a Taylor polynomial of a fraction of the exponent, squared repeatedly.
 */
public final class RadialProfile {
  /** exp(-s). */
  public static final RadialProfile GAUSSIAN = new RadialProfile(0, 0);

  /** (1 + sqrt(3 s)) exp(-sqrt(3 s)). */
  public static final RadialProfile MATERN = blend(1);

  /** exp(-sqrt(s)). */
  public static final RadialProfile LAPLACE = new RadialProfile(1, 0);

  /** Single precision takes a 16th of the exponent, and squares four times. */
  private static final float FLOAT_RATE = 16;

  /** All but the Gaussian, which has 0 here, are (1 + smoothness r) exp(-r) of r^2 = stretch s. */
  private final double stretch;

  private final double smoothness;

  private RadialProfile(double stretch, double smoothness) {
    this.stretch = stretch;
    this.smoothness = smoothness;
  }

  /** (1 + smoothness sqrt(3 s)) exp(-sqrt(3 s)), for a smoothness from 0 to 1. */
  public static RadialProfile blend(double smoothness) {
    return new RadialProfile(3, smoothness);
  }

  /** Whether the profile falls from 1 in proportion to the distance, and not to its square. */
  public boolean hasCusp() {
    return stretch > 0 && smoothness < 1;
  }

  /** What callers of {@link #apply(float[], int)} multiply s by. */
  public double floatScale() {
    return stretch == 0 ? 1 / FLOAT_RATE : stretch / (FLOAT_RATE * FLOAT_RATE);
  }

  /** Replaces each of the first values by the profile of s = rate |value|, to within 1e-13. */
  public void apply(double[] values, double rate, int length) {
    if (stretch == 0) {
      decay(values, rate, length);
      return;
    }
    double factor = stretch * rate;
    for (int j = 0; j < length; j++) {
      values[j] = Math.sqrt(Math.abs(values[j]) * factor);
    }
    if (smoothness == 0) {
      decay(values, 1, length);
      return;
    }
    double[] distances = Arrays.copyOf(values, length);
    decay(values, 1, length);
    for (int j = 0; j < length; j++) {
      // An infinite distance times 0 would be NaN.
      values[j] = mad(smoothness * Math.min(distances[j], Double.MAX_VALUE), values[j], values[j]);
    }
  }

  /** Replaces each of the first values, which is s times the float scale, to within 3e-6. */
  public void apply(float[] values, int length) {
    if (stretch > 0) {
      root(values, length);
    }
    if (smoothness == 0) {
      decay(values, length);
    } else {
      matern(values, (float) (FLOAT_RATE * smoothness), length);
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

  private static void matern(float[] values, float slope, int length) {
    for (int j = 0; j < length; j++) {
      values[j] = mad(slope, values[j], 1f) / growth(values[j]);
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
