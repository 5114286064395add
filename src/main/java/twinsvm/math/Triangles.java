package twinsvm.math;

import java.util.Arrays;

/** Symmetric matrices that are kept as their lower triangle. */
public final class Triangles {
  private Triangles() {}

  public static double[] symmetricTimes(double[][] lower, double[] v) {
    double[] product = new double[v.length];
    for (int i = 0; i < v.length; i++) {
      product[i] = Vectors.dot(lower[i], v, i + 1);
      Vectors.addScaled(product, v[i], lower[i], i);
    }
    return product;
  }

  /** The product of the triangle itself with a vector. */
  static double[] times(double[][] lower, double[] v) {
    double[] product = new double[v.length];
    Arrays.setAll(product, i -> Vectors.dot(lower[i], v, i + 1));
    return product;
  }

  /** The product of its transpose with a vector. */
  static double[] transposeTimes(double[][] lower, double[] v) {
    double[] product = new double[v.length];
    for (int i = 0; i < v.length; i++) {
      Vectors.addScaled(product, v[i], lower[i], i + 1);
    }
    return product;
  }
}
