package twinsvm.kernel;

import twinsvm.data.Rows;
import twinsvm.math.Vectors;

/** The function sum_i coefficients[i] k(basis_i, x) + offset. */
public record KernelPlane(KernelFunction kernel, Rows basis, double[] coefficients, double offset)
    implements Plane {
  private static final long serialVersionUID = 1;

  /** The plane over those rows whose coefficient is not 0. */
  public static KernelPlane of(
      KernelFunction kernel, Rows rows, double[] coefficients, double offset) {
    int[] kept = Vectors.nonZero(coefficients);
    return new KernelPlane(kernel, rows.select(kept), Vectors.select(coefficients, kept), offset);
  }

  @Override
  public Plane withOffset(double other) {
    return new KernelPlane(kernel, basis, coefficients, other);
  }

  @Override
  public Plane flattened(double value) {
    return of(kernel, basis, new double[coefficients.length], value);
  }
}
