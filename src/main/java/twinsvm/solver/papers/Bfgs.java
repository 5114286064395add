package twinsvm.solver.papers;

import java.util.ArrayList;
import java.util.List;
import twinsvm.kernel.features.Features;
import twinsvm.math.Vectors;
import twinsvm.solver.Convergence;
import twinsvm.solver.Problem;
import twinsvm.solver.Solution;
import twinsvm.solver.dispatch.Workspace;
import twinsvm.solver.newton.NewtonSpace.Direction;

/**
 * BFGS with Armijo's backtracking, for smooth losses. The inverse Hessian, which starts as the
 * identity, is kept as the list of its updates. Wide problems keep only the latest, as in L-BFGS.
 */
public record Bfgs(int iterations) implements Algorithm {
  private static final double TOLERANCE = 1e-6;
  private static final double ARMIJO = 1e-4;
  private static final int WIDEST_IN_FULL = 1000;
  private static final int FULL_MEMORY = 1000;
  private static final int LIMITED_MEMORY = 30;

  /** Where rounding stops the line search, a relative gap this small still counts as solved. */
  private static final double ROUNDING = 1e-9;

  /** A step v, the change r of the gradient along it, and r'v. */
  private record Update(double[] v, double[] r, double curvature) {}

  @Override
  public List<Solution> solve(Features phi, Workspace work, Problem... problems) {
    return Iterations.solveEach(phi, work, problems, objective -> minimise(objective, work));
  }

  private Solution minimise(Objective objective, Workspace work) {
    double tolerance = Iterations.tolerance(work, TOLERANCE);
    double[] z = objective.start();
    boolean limited = z.length > WIDEST_IN_FULL;
    String name = limited ? "L-BFGS" : "BFGS";
    List<Update> updates = new ArrayList<>();
    double[] scores = objective.phi.scores(z);
    double[] gradient = objective.gradient(z, objective.slopes(scores));
    int steps = 0;
    for (; steps < iterations && Vectors.norm(gradient) > tolerance; steps++) {
      int step = steps;
      work.progress(() -> name + ", step " + step);
      double[] p = direction(gradient, updates, limited);
      Direction along = objective.direction(z, p);
      double length = objective.backtrack(scores, along, ARMIJO * Vectors.dot(gradient, p));
      double[] v = Vectors.scaled(length, p);
      Vectors.addScaled(z, 1, v);
      Vectors.addScaled(scores, length, along.scores());
      double[] r = Vectors.scaled(-1, gradient);
      gradient = objective.gradient(z, objective.slopes(scores));
      Vectors.addScaled(r, 1, gradient);
      if (!(Vectors.dot(r, v) > 0)) {
        break;
      }
      updates.add(new Update(v, r, Vectors.dot(r, v)));
      if (updates.size() > (limited ? LIMITED_MEMORY : FULL_MEMORY)) {
        updates.remove(0);
      }
    }
    double gap = objective.gap(z, scores, objective.slopes(scores));
    boolean converged = Vectors.norm(gradient) <= tolerance || gap <= ROUNDING;
    return Solution.of(objective.phi, z, new Convergence(name, steps, gap, converged));
  }

  /** Minus the inverse Hessian times the gradient, by the two-loop recursion. */
  private static double[] direction(double[] gradient, List<Update> updates, boolean limited) {
    double[] p = Vectors.scaled(-1, gradient);
    double[] shares = new double[updates.size()];
    for (int k = shares.length - 1; k >= 0; k--) {
      Update update = updates.get(k);
      shares[k] = Vectors.dot(update.v, p) / update.curvature;
      Vectors.addScaled(p, -shares[k], update.r);
    }
    if (limited && shares.length > 0) {
      Update last = updates.get(shares.length - 1);
      p = Vectors.scaled(last.curvature / Vectors.dot(last.r, last.r), p);
    }
    for (int k = 0; k < shares.length; k++) {
      Update update = updates.get(k);
      Vectors.addScaled(p, shares[k] - Vectors.dot(update.r, p) / update.curvature, update.v);
    }
    return p;
  }
}
