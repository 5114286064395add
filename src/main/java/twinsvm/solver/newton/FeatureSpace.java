package twinsvm.solver.newton;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import twinsvm.kernel.features.Features;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.solver.Convergence;
import twinsvm.solver.Problem;
import twinsvm.solver.Quadratic;
import twinsvm.solver.RowLosses;
import twinsvm.solver.Run;
import twinsvm.solver.Solution;
import twinsvm.solver.newton.SmoothedLosses.Derivatives;

/**
 * The linear algebra of {@link Newton} on d explicit features, with the n rows in this JVM. A step
 * costs O(n d), plus O(d^2) per row whose curvature changed and O(d^3) to factor the Hessian. With
 * conjugate gradients it costs O(stored entries) per iteration instead.
 */
public final class FeatureSpace implements NewtonSpace {
  private final Features phi;
  private final Problem problem;
  private final Coordinates point;
  private final FeatureRows rows;

  public FeatureSpace(Features phi, Problem problem, boolean factorise, Workers workers) {
    this.phi = phi;
    this.problem = problem;
    point = new Coordinates(phi.width(), problem, factorise, workers);
    boolean cold = problem.start() == null;
    rows = new FeatureRows(phi, cold ? new double[phi.rows().size()] : phi.scores(point.z));
  }

  /**
   * Newton's method from the problem's start, or from 0. Without a factor it uses conjugate
   * gradients.
   */
  public static Newton newton(Features phi, Problem problem, boolean factorise, Run run) {
    int size = phi.rows().size();
    Solution start = problem.start();
    return new Newton(
        new FeatureSpace(phi, problem, factorise, run.workers()),
        new RowLosses(problem, size),
        start == null ? new double[size] : start.slopes(),
        start == null ? Newton.COLD_WIDTH : Newton.WARM_WIDTH,
        run);
  }

  @Override
  public String name() {
    return point.name();
  }

  @Override
  public double[] scores() {
    return rows.scores;
  }

  @Override
  public double penalty() {
    return point.penalty();
  }

  @Override
  public double residual(double[] slopes) {
    double residual = point.residual(phi.sum(slopes));
    return problem.hasFreeBias()
        ? residual + RowLosses.freeBiasGap(point.biasGradient() / phi.bias(), rows.scores)
        : residual;
  }

  @Override
  public Direction direction(double[] curvatures) {
    double[][] hessian = point.hessian;
    rows.aim(
        hessian != null
            ? point.solve(hessian, rows.update(() -> hessian, curvatures))
            : point.iterate(v -> rows.hessianTimes(v, curvatures), preconditioner(curvatures)));
    Derivatives regulariser = point.along();
    return new Direction(rows.scoreChange, regulariser.slope(), regulariser.curvature());
  }

  @Override
  public void move(double step) {
    point.move(step);
    rows.move(step);
  }

  @Override
  public Solution solution(double[] slopes, Convergence convergence) {
    double[] z = point.z;
    return new Solution(phi.plane(z), rows.scores, phi.length(z), z, slopes, convergence);
  }

  /** Divides by the Hessian's diagonal: Q's own, plus what the rows' stored entries give. */
  private @Nullable UnaryOperator<double[]> preconditioner(double[] curvatures) {
    Quadratic quadratic = problem.quadratic();
    double[] own = quadratic == null ? null : quadratic.diagonal();
    if (own == null) {
      return null;
    }
    double[] diagonal = Vectors.shifted(own, problem.ridgeWeight());
    for (int i = 0; i < curvatures.length; i++) {
      double[] values = phi.rows().values(i);
      int[] columns = phi.rows().indices(i);
      for (int k = 0; k < values.length; k++) {
        diagonal[columns[k]] += curvatures[i] * values[k] * values[k];
      }
      diagonal[phi.width() - 1] += curvatures[i] * phi.bias() * phi.bias();
    }
    return v -> {
      double[] scaled = new double[v.length];
      Arrays.setAll(scaled, j -> v[j] / diagonal[j]);
      return scaled;
    };
  }
}
