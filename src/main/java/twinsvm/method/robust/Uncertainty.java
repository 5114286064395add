package twinsvm.method.robust;

import java.util.Arrays;
import java.util.stream.IntStream;
import twinsvm.data.ColumnMoments;
import twinsvm.data.Group;
import twinsvm.data.Rows;
import twinsvm.kernel.Gaussian;
import twinsvm.kernel.KernelFunction;
import twinsvm.kernel.Polynomial;
import twinsvm.kernel.RadialKernel;
import twinsvm.math.Vectors;

/**
 * The ball within which a row may move.
 *
 * @param rho its radius, in units of the largest deviation of a column within the row's class
 * @param ball the p of its l_p norm
 */
public record Uncertainty(double rho, double ball) {

  /** By row, a bound on how far it moves in the kernel's feature space. */
  double[] radii(Rows rows, double[] weights, int[] classes, KernelFunction kernel) {
    double[] radii = new double[rows.size()];
    if (rho == 0) {
      return radii;
    }
    double toEuclidean = Math.pow(rows.width(), Math.max(0, 0.5 - 1 / ball));
    double[] squaredLengths = rows.squaredDistancesTo(rows.centre());
    for (int label : Arrays.stream(classes).distinct().toArray()) {
      int[] members = IntStream.range(0, radii.length).filter(i -> classes[i] == label).toArray();
      double[] deviations =
          ColumnMoments.deviations(rows, new Group(members, Vectors.select(weights, members)));
      double move = rho * toEuclidean * Arrays.stream(deviations).max().orElse(0);
      for (int i : members) {
        radii[i] = radius(kernel, Math.sqrt(squaredLengths[i]), move);
      }
    }
    if (!Double.isFinite(Vectors.dot(radii, radii))) {
      throw new IllegalArgumentException(
          "The radius -rho "
              + rho
              + " overflows in the kernel's space. Lower it, or the kernel's exponent.");
    }
    return radii;
  }

  private static double radius(KernelFunction kernel, double length, double move) {
    if (kernel instanceof Gaussian gaussian) {
      return Math.sqrt(-2 * Math.expm1(-gaussian.gamma() * move * move));
    }
    if (kernel instanceof RadialKernel radial) {
      double[] value = {move * move};
      radial.profile().apply(value, radial.gamma(), 1);
      return Math.sqrt(Math.max(0, 2 - 2 * value[0]));
    }
    if (kernel instanceof Polynomial polynomial && polynomial.exponent() % 1 == 0) {
      double degree = polynomial.exponent();
      double squares = 0;
      double binomial = 1;
      for (int k = 1; k <= degree && Double.isFinite(squares); k++) {
        binomial *= (degree - k + 1) / k;
        double growth = Math.pow(length + move, k) - Math.pow(length, k);
        squares += binomial * Math.pow(polynomial.constant(), degree - k) * growth * growth;
      }
      return Math.sqrt(squares);
    }
    throw new IllegalArgumentException(
        "The robust radius is not defined for the kernel (-K) "
            + kernel.describe()
            + ". Use RBFKernel, AutoRBFKernel, LearnedKernel or PolyKernel with a whole exponent,"
            + " or set -rho 0.");
  }
}
