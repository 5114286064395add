package twinsvm.kernel;

import twinsvm.data.Rows;
import twinsvm.math.Vectors;

/**
 * The function sum_i coefficients[i] k(basis_i, x) + offset.
 *
 * @param tolerance the error allowed in its values, which may permit single precision; 0 for none
 */
public record KernelPlane(
    KernelFunction kernel, Rows basis, double[] coefficients, double offset, double tolerance)
    implements Plane {
  private static final long serialVersionUID = 1;

  public KernelPlane(KernelFunction kernel, Rows basis, double[] coefficients, double offset) {
    this(kernel, basis, coefficients, offset, 0);
  }

  /** The plane over those rows whose coefficient is not 0. */
  public static KernelPlane of(
      KernelFunction kernel, Rows rows, double[] coefficients, double offset) {
    int[] kept = Vectors.nonZero(coefficients);
    // Planes that use all the rows share them in a saved model.
    Rows basis = kept.length == rows.size() ? rows : rows.select(kept);
    return new KernelPlane(kernel, basis, Vectors.select(coefficients, kept), offset);
  }

  @Override
  public Plane withOffset(double other) {
    return new KernelPlane(kernel, basis, coefficients, other, tolerance);
  }

  public KernelPlane withTolerance(double other) {
    return new KernelPlane(kernel, basis, coefficients, offset, other);
  }

  @Override
  public Plane flattened(double value) {
    return of(kernel, basis, new double[coefficients.length], value).withTolerance(tolerance);
  }
}
