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
 * Solves a problem with smooth losses:
 *
 * <pre>minimise over z:  1/2 z'Rz + q'z + sum_i loss_i(z . phi(x_i))</pre>
 *
 * <p>The algorithm is BFGS with Armijo backtracking (Nocedal and Wright, 2006, "Numerical
 * Optimization"). The inverse Hessian starts as the identity and is kept as the list of its
 * updates. Wide problems keep only the latest updates, which is L-BFGS.
 *
 * <p>It stops when the gradient's norm is within the tolerance, when a step finds no positive
 * curvature, or at the limit on iterations. For n rows, d features and m updates, a step costs O(n
 * d + m d).
 */
public record Bfgs(int iterations) implements Algorithm {

  /** The tolerance when the user sets none. */
  private static final double DEFAULT_TOLERANCE = 1e-6;

  /** The share of the predicted decrease that a step must achieve; the textbook value. */
  private static final double SUFFICIENT_DECREASE = 1e-4;

  /** Wider problems use L-BFGS, since every update takes O(d) memory and time per step. */
  private static final int MAX_FULL_WIDTH = 1000;

  /** The updates that BFGS keeps, which bounds its memory in a long solve. */
  private static final int MAX_FULL_UPDATES = 1000;

  /** The updates that L-BFGS keeps. */
  private static final int MAX_LIMITED_UPDATES = 30;

  /** Where rounding stops the line search, a relative gap this small still counts as solved. */
  private static final double ROUNDING_GAP = 1e-9;

  /** A step v, the change r of the gradient along it, and r'v. */
  private record Update(double[] v, double[] r, double curvature) {}

  @Override
  public List<Solution> solve(Features phi, Workspace work, Problem... problems) {
    return Iterations.solveEach(phi, work, problems, objective -> minimise(objective, work));
  }

  private Solution minimise(Objective objective, Workspace work) {
    double tolerance = Iterations.tolerance(work, DEFAULT_TOLERANCE);
    double[] z = objective.start();
    boolean limited = z.length > MAX_FULL_WIDTH;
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
      double length =
          objective.backtrack(scores, along, SUFFICIENT_DECREASE * Vectors.dot(gradient, p));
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
      if (updates.size() > (limited ? MAX_LIMITED_UPDATES : MAX_FULL_UPDATES)) {
        updates.remove(0);
      }
    }
    double gap = objective.gap(z, scores, objective.slopes(scores));
    boolean converged = Vectors.norm(gradient) <= tolerance || gap <= ROUNDING_GAP;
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
