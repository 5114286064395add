package twinsvm.solver;

import twinsvm.kernel.KernelPlane;
import twinsvm.kernel.Plane;
import twinsvm.kernel.features.Features;
import twinsvm.math.Vectors;

/**
 * A solved problem.
 *
 * @param plane the fitted function
 * @param scores its value at each training row
 * @param length its norm in the kernel's own space, without the bias
 * @param coordinates z for explicit features, bias last; one coefficient per row otherwise
 * @param slopes the slope of each row's weighted loss, which is minus its dual variable
 * @param convergence how the solver ended
 */
public record Solution(
    Plane plane,
    double[] scores,
    double length,
    double[] coordinates,
    double[] slopes,
    Convergence convergence) {

  /** The result of a paper's own algorithm, which has no dual variables. */
  public static Solution of(Features phi, double[] z, Convergence convergence) {
    double[] slopes = new double[phi.rows().size()];
    return new Solution(phi.plane(z), phi.scores(z), phi.length(z), z, slopes, convergence);
  }

  /** For explicit features, the Euclidean norm of z without the bias. */
  public double coefficientNorm() {
    return Math.sqrt(Vectors.dot(coordinates, coordinates, coordinates.length - 1));
  }

  public Solution shifted(double amount) {
    Plane moved = plane.withOffset(plane.offset() + amount);
    return new Solution(
        moved, Vectors.shifted(scores, amount), length, coordinates, slopes, convergence);
  }

  /** The same solution, with a plane that may be evaluated as roughly as this accuracy allows. */
  public Solution within(Accuracy accuracy) {
    return plane instanceof KernelPlane kernel && !accuracy.isTight()
        ? new Solution(
            kernel.withTolerance(accuracy.required()),
            scores,
            length,
            coordinates,
            slopes,
            convergence)
        : this;
  }
}
