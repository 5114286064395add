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

/** Newton's method with Armijo's backtracking, for smooth losses. It stops when z stops moving. */
public record NewtonArmijo(int iterations) implements Algorithm {
  private static final String NAME = "Newton-Armijo";
  private static final double TOLERANCE = 1e-6;
  private static final double ARMIJO = 0.25;

  /** Wider linear features get their steps from conjugate gradients. */
  private static final int WIDEST = 1001;

  @Override
  public List<Solution> solve(Features phi, Workspace work, Problem... problems) {
    return Iterations.solveEach(phi, work, problems, objective -> minimise(objective, work));
  }

  private Solution minimise(Objective objective, Workspace work) {
    Features phi = objective.phi;
    boolean factorise = !(phi instanceof LinearFeatures) || phi.width() <= WIDEST;
    NewtonSpace space = new FeatureSpace(phi, objective.problem, factorise, work.workers());
    double tolerance = Iterations.tolerance(work, TOLERANCE);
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
      double length = objective.backtrack(space.scores(), d, ARMIJO * slope);
      space.move(length);
      // On unscaled attributes every step is short, so it must also have promised little.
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
