package twinsvm.method.twin;

import twinsvm.data.TwoClasses;
import twinsvm.kernel.features.Features;
import twinsvm.method.BinaryFit;
import twinsvm.method.BinaryMethod;
import twinsvm.solver.Loss;
import twinsvm.solver.Problem;
import twinsvm.solver.dispatch.Workspace;
import twinsvm.solver.papers.Algorithm;
import twinsvm.solver.papers.Stochastic;

/**
 * The least squares twin SVM with the LINEX loss on the other class (Makmuang, 2024). Each class
 * enters by its mean, so their sizes do not matter.
 *
 * @param asymmetry the loss's a, which is not 0
 */
public record LinexTwin(TwinCosts costs, double asymmetry, Algorithm algorithm, PlaneNorm distance)
    implements BinaryMethod {
  /** A stochastic solver has no line search to back away from an overflow. */
  private static final double STOCHASTIC_CAP = 30;

  @Override
  public BinaryFit fit(TwoClasses data, Workspace work) {
    Features phi = work.maps().surface(data.rows(), data.weights());
    double cap = algorithm instanceof Stochastic ? STOCHASTIC_CAP : Double.POSITIVE_INFINITY;
    TwoClasses means = data.with(data.positive().averaged(), data.negative().averaged());
    Problem[] planes = costs.planes(means, new Linex(asymmetry, cap).times(0.5));
    return distance.nearest(algorithm.solve(phi, work, planes), work);
  }

  /** exp(a u) - a u - 1. In the slope, the exponent stops at the cap. */
  private record Linex(double a, double cap) implements Loss {
    @Override
    public double value(double u) {
      return Math.expm1(a * u) - a * u;
    }

    @Override
    public double slope(double u) {
      return a * Math.expm1(Math.min(a * u, cap));
    }

    @Override
    public double curvature(double u) {
      return a * a * Math.exp(a * u);
    }
  }
}
