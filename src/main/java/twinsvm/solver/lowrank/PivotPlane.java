package twinsvm.solver.lowrank;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import twinsvm.kernel.features.Features;
import twinsvm.math.Vectors;
import twinsvm.solver.Convergence;
import twinsvm.solver.Problem;
import twinsvm.solver.RowLosses;
import twinsvm.solver.Run;
import twinsvm.solver.Solution;
import twinsvm.solver.newton.FeatureSpace;

/**
 * One problem solved in the span of the pivots. Its objective holds for the true kernel too. Its
 * dual objective there is lower by ridge/2 a'Ra, for its dual coefficients a.
 *
 * @param found the solution on the pivots' features
 * @param objective what the gap is a share of
 * @param steps Newton's steps at this and every lower rank
 */
record PivotPlane(Problem problem, Solution found, double objective, double steps) {
  /** Newton's method needs far fewer steps, unless rounding stops it. */
  private static final int MAX_STEPS = 200;

  /** Solves from 0, or from the solution at a lower rank. */
  static PivotPlane solve(Problem problem, Features phi, @Nullable PivotPlane earlier, Run run) {
    Problem started =
        earlier == null ? problem : problem.startingFrom(earlier.widened(phi.width()));
    Solution found = FeatureSpace.newton(phi, started, true, run).solve(MAX_STEPS);
    double[] z = found.coordinates();
    double squares = Vectors.dot(z, z, problem.hasFreeBias() ? z.length - 1 : z.length);
    double primal = problem.ridgeWeight() / 2 * squares + problem.lossAt(found.scores());
    double objective = 1 / new RowLosses(problem, phi.rows().size()).relative(1, primal);
    double steps = found.convergence().passes() + (earlier == null ? 0 : earlier.steps);
    return new PivotPlane(problem, found, objective, steps);
  }

  /** The same plane with 0 for the new features, which come before the bias. */
  private Solution widened(int width) {
    double[] z = found.coordinates();
    double[] wide = Arrays.copyOf(Arrays.copyOf(z, z.length - 1), width);
    wide[width - 1] = z[z.length - 1];
    return with(wide, found.convergence());
  }

  double[] dualCoefficients() {
    return Vectors.scaled(-1 / problem.ridgeWeight(), found.slopes());
  }

  /** The a'Ra that would widen the relative gap by this much. */
  double residualFor(double gap) {
    return 2 * gap * objective / problem.ridgeWeight();
  }

  double conditioning() {
    return problem.conditioning(found.scores().length, objective);
  }

  /** The solution for the true kernel, given a bound on a'Ra that keeps it within the tolerance. */
  Solution certified(String solver, double residual) {
    double gap = found.convergence().gap() + residual / residualFor(1);
    return with(dualCoefficients(), new Convergence(solver, steps, gap, true));
  }

  private Solution with(double[] coordinates, Convergence end) {
    return new Solution(
        found.plane(), found.scores(), found.length(), coordinates, found.slopes(), end);
  }
}
