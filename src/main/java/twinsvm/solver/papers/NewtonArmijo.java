package twinsvm.solver.papers;

import java.util.List;
import twinsvm.kernel.features.Features;
import twinsvm.kernel.features.LinearFeatures;
import twinsvm.math.Vectors;
import twinsvm.solver.Convergence;
import twinsvm.solver.PiecewiseLoss.Local;
import twinsvm.solver.Problem;
import twinsvm.solver.RowLosses;
import twinsvm.solver.Solution;
import twinsvm.solver.dispatch.Workspace;
import twinsvm.solver.newton.FeatureSpace;
import twinsvm.solver.newton.NewtonSpace;
import twinsvm.solver.newton.NewtonSpace.Direction;

/**
 * Solves a problem with smooth losses:
 *
 * <pre>minimise over z:  1/2 z'Rz + q'z + sum_i loss_i(z . phi(x_i))</pre>
 *
 * <p>The algorithm is Newton's method with Armijo backtracking (as in Lee and Mangasarian, 2001,
 * "SSVM: a smooth support vector machine for classification").
 *
 * <p>It stops when both the step's length and its relative predicted decrease are within the
 * tolerance, or at the limit on iterations. For n rows and d features, a step costs at most O(n d^2
 * + d^3), or one solve by conjugate gradients on wide linear features.
 */
public record NewtonArmijo(int iterations) implements Algorithm {
  private static final String NAME = "Newton-Armijo";

  /** The tolerance when the user sets none. */
  private static final double DEFAULT_TOLERANCE = 1e-6;

  /**
   * The share of the predicted decrease that a step must achieve. Below 1/2, full Newton steps pass
   * near the optimum.
   */
  private static final double SUFFICIENT_DECREASE = 0.25;

  /** Wider linear features get their steps from conjugate gradients. */
  private static final int MAX_FACTORED_WIDTH = 1001;

  @Override
  public List<Solution> solve(Features phi, Workspace work, Problem... problems) {
    return Iterations.solveEach(phi, work, problems, objective -> minimise(objective, work));
  }

  private Solution minimise(Objective objective, Workspace work) {
    Features phi = objective.phi;
    boolean factorise = !(phi instanceof LinearFeatures) || phi.width() <= MAX_FACTORED_WIDTH;
    NewtonSpace space = new FeatureSpace(phi, objective.problem, factorise, work.workers());
    double tolerance = Iterations.tolerance(work, DEFAULT_TOLERANCE);
    double[] slopes = new double[phi.rows().size()];
    double[] curvatures = new double[slopes.length];
    boolean converged = false;
    for (int steps = 0; ; steps++) {
      differentiate(objective.losses, space.scores(), slopes, curvatures);
      double value = space.penalty() + objective.problem.lossAt(space.scores());
      double gap = objective.losses.relative(space.residual(slopes), value);
      if (converged || steps == iterations) {
        return space.solution(slopes, new Convergence(NAME, steps, gap, converged));
      }
      int step = steps;
      work.progress(() -> NAME + ", step " + step);
      Direction d = space.direction(curvatures);
      double slope = d.slope() + Vectors.dot(slopes, d.scores());
      double length = objective.backtrack(space.scores(), d, SUFFICIENT_DECREASE * slope);
      space.move(length);
      // On unscaled attributes every step is short, so the predicted decrease must be small too.
      double moved = length * Math.sqrt(d.curvature() / objective.problem.ridgeWeight());
      converged = moved < tolerance && -slope <= tolerance * value;
    }
  }

  private static void differentiate(
      RowLosses losses, double[] scores, double[] slopes, double[] curvatures) {
    Local local = new Local();
    for (int i = 0; i < scores.length; i++) {
      losses.envelope(i, scores[i], 0, local);
      slopes[i] = local.slope;
      curvatures[i] = local.curvature;
    }
  }
}
