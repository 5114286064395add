package twinsvm.math;

import static twinsvm.math.loops.Fma.mad;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Small operations on plain arrays. */
public final class Vectors {
  private Vectors() {}

  public static double dot(double[] a, double[] b) {
    return dot(a, b, a.length);
  }

  /** The dot product of the first entries. Four sums hide the latency of addition. */
  public static double dot(double[] a, double[] b, int length) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int j = 0;
    for (; j + 3 < length; j += 4) {
      s0 = mad(a[j], b[j], s0);
      s1 = mad(a[j + 1], b[j + 1], s1);
      s2 = mad(a[j + 2], b[j + 2], s2);
      s3 = mad(a[j + 3], b[j + 3], s3);
    }
    for (; j < length; j++) {
      s0 = mad(a[j], b[j], s0);
    }
    return (s0 + s1) + (s2 + s3);
  }

  public static double norm(double[] a) {
    return Math.sqrt(dot(a, a));
  }

  public static double sum(double[] a) {
    double sum = 0;
    for (double value : a) {
      sum += value;
    }
    return sum;
  }

  /** Adds factor times source to the start of target. */
  public static void addScaled(double[] target, double factor, double[] source) {
    addScaled(target, factor, source, source.length);
  }

  public static void addScaled(double[] target, double factor, double[] source, int length) {
    for (int j = 0; j < length; j++) {
      target[j] = mad(factor, source[j], target[j]);
    }
  }

  /** Moves every entry a share of the way to the goal's. */
  public static void approach(double[] target, double[] goal, double share) {
    for (int j = 0; j < target.length; j++) {
      target[j] += share * (goal[j] - target[j]);
    }
  }

  public static double[] scaled(double factor, double[] a) {
    double[] result = new double[a.length];
    addScaled(result, factor, a);
    return result;
  }

  /** A copy with the same amount added to every entry. */
  public static double[] shifted(double[] a, double amount) {
    double[] result = new double[a.length];
    for (int j = 0; j < a.length; j++) {
      result[j] = a[j] + amount;
    }
    return result;
  }

  public static double[] filled(int length, double value) {
    double[] result = new double[length];
    Arrays.fill(result, value);
    return result;
  }

  public static double[] select(double[] a, int[] indices) {
    double[] result = new double[indices.length];
    for (int k = 0; k < indices.length; k++) {
      result[k] = a[indices[k]];
    }
    return result;
  }

  public static int[] select(int[] a, int[] indices) {
    int[] result = new int[indices.length];
    for (int k = 0; k < indices.length; k++) {
      result[k] = a[indices[k]];
    }
    return result;
  }

  /** The indices from (inclusive) to (exclusive). */
  public static int[] range(int from, int to) {
    int[] result = new int[to - from];
    for (int k = 0; k < result.length; k++) {
      result[k] = from + k;
    }
    return result;
  }

  /** The positions of the entries that are not 0. */
  public static int[] nonZero(double[] a) {
    int[] result = new int[a.length];
    int count = 0;
    for (int j = 0; j < a.length; j++) {
      // With no branch, zeros at random places cost no mispredictions.
      long size = Double.doubleToRawLongBits(a[j]) << 1;
      result[count] = j;
      count += (int) ((size | -size) >>> 63);
    }
    return Arrays.copyOf(result, count);
  }

  /** Shuffles the first entries in place. */
  public static void shuffle(int[] a, int length, SplittableRandom random) {
    for (int i = length - 1; i > 0; i--) {
      int j = random.nextInt(i + 1);
      int kept = a[i];
      a[i] = a[j];
      a[j] = kept;
    }
  }

  /** Distinct indices below the size, in rising order; all of them if the count allows. */
  public static int[] sample(int size, int count, long seed) {
    int[] all = range(0, size);
    if (count >= size) {
      return all;
    }
    shuffle(all, size, new SplittableRandom(seed));
    int[] chosen = Arrays.copyOf(all, count);
    Arrays.sort(chosen);
    return chosen;
  }
}
