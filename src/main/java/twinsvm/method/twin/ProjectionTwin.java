package twinsvm.method.twin;

import static twinsvm.solver.Loss.square;
import static twinsvm.solver.Loss.squaredHinge;

import java.util.List;
import twinsvm.data.Group;
import twinsvm.data.TwoClasses;
import twinsvm.kernel.features.CentredFeatures;
import twinsvm.kernel.features.Features;
import twinsvm.method.BinaryFit;
import twinsvm.method.BinaryMethod;
import twinsvm.method.Collapse;
import twinsvm.method.NearestPlane;
import twinsvm.solver.Loss;
import twinsvm.solver.Problem;
import twinsvm.solver.Solution;
import twinsvm.solver.dispatch.Workspace;
import twinsvm.solver.papers.Algorithm;
import twinsvm.solver.papers.NewtonArmijo;

/**
 * The projection twin SVM. Each class gets an axis along which it is tight round its own mean,
 * while the other class lies at least 1 away. The hinge gives Chen et al. (2011).
 */
public record ProjectionTwin(TwinCosts costs, Loss loss, Algorithm algorithm, PlaneNorm distance)
    implements BinaryMethod {

  /** The form of Zhang and Fan (2015), with their solver. A sharpness of 0 means no smoothing. */
  public static ProjectionTwin smooth(
      TwinCosts costs, double zeta, int iterations, PlaneNorm distance) {
    Loss loss = zeta == 0 ? squaredHinge() : new SquaredSoftplus(zeta);
    return new ProjectionTwin(costs, loss, new NewtonArmijo(iterations), distance);
  }

  @Override
  public BinaryFit fit(TwoClasses data, Workspace work) {
    Features phi = work.maps().surface(data.rows(), data.weights());
    Group[] own = {data.positive(), data.negative()};
    Problem[] problems = {
      Problem.ridge(costs.c3()).on(own[0], square()).on(own[1], loss.above(1).times(costs.c1())),
      Problem.ridge(costs.c4()).on(own[1], square()).on(own[0], loss.below(-1).times(costs.c2()))
    };
    List<Solution> axes =
        work.workers()
            .map(
                2, p -> algorithm.solve(CentredFeatures.of(phi, own[p]), work, problems[p]).get(0));
    checkCollapse(axes.get(0), axes.get(1), "Plane 1", "Lower -c3, raise -c1", work);
    checkCollapse(axes.get(1), axes.get(0), "Plane 2", "Lower -c4, raise -c2", work);
    return BinaryFit.of(
        axes, new NearestPlane(distance.norm(axes.get(0)), distance.norm(axes.get(1))));
  }

  /** Under the raw distance, an axis far shorter than the other claims every row. */
  private static void checkCollapse(
      Solution axis, Solution other, String name, String remedy, Workspace work) {
    if (Collapse.hasHappened(axis) || Collapse.isFlatBeside(axis, Collapse.spread(other))) {
      Collapse.warn(name, remedy, work);
    }
  }

  /** p(u)^2 / 2, where p(u) = log(1 + exp(zeta u)) / zeta is a smooth max(u, 0). */
  private record SquaredSoftplus(double zeta) implements Loss {
    @Override
    public double value(double u) {
      double p = softplus(u);
      return p * p / 2;
    }

    @Override
    public double slope(double u) {
      return softplus(u) * sigmoid(u);
    }

    @Override
    public double curvature(double u) {
      double s = sigmoid(u);
      return s * s + zeta * s * (1 - s) * softplus(u);
    }

    private double softplus(double u) {
      return Math.max(u, 0) + Math.log1p(Math.exp(-zeta * Math.abs(u))) / zeta;
    }

    private double sigmoid(double u) {
      return 1 / (1 + Math.exp(-zeta * u));
    }
  }
}
