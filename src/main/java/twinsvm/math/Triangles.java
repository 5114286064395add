package twinsvm.math;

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
}
