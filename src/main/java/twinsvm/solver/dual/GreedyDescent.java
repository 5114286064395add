package twinsvm.solver.dual;

import twinsvm.kernel.KernelMatrix;
import twinsvm.math.Vectors;
import twinsvm.solver.Convergence;
import twinsvm.solver.PiecewiseLoss.Local;
import twinsvm.solver.Problem;
import twinsvm.solver.Run;
import twinsvm.solver.Solution;

/**
 * Solves the dual of a problem with squared losses and targets y:
 *
 * <pre>Q a = y,  where Q = K + bias^2 + diag(ridge / weight)</pre>
 *
 * <p>The algorithm is the "SMO" of Ganaie, Tanveer and Lin (2022, "Large-scale fuzzy least squares
 * twin SVMs for class imbalance learning"): each step minimises exactly over the one coordinate
 * that lowers the objective most.
 *
 * <p>It stops when every entry of Q a - y is within the tolerance, or at a limit on passes. For n
 * rows, a step costs one kernel row and O(n).
 */
public final class GreedyDescent {
  private static final String NAME = "greedy coordinate descent";

  /** Ends a solve that ill-conditioning keeps from its tolerance. A pass is n steps. */
  private static final int MAX_PASSES = 10_000;

  /** Progress needs the duality gap, which is too costly to compute at every step. */
  private static final int STEPS_PER_PROGRESS = 64;

  private GreedyDescent() {}

  /** The tolerance bounds each entry of Q a - y, so it is in the units of a score. */
  public static Solution solve(KernelMatrix kernel, Problem problem, double tolerance, Run run) {
    int size = kernel.size();
    DualPlane plane = new DualPlane(problem, kernel, kernel.diagonal(), run.random());
    double[] targets = new double[size];
    double[] ridges = new double[size];
    Local local = new Local();
    for (int i = 0; i < size; i++) {
      plane.losses.envelope(i, 0, 0, local);
      targets[i] = -local.slope / local.curvature;
      ridges[i] = plane.ridge / local.curvature;
    }
    double[] diagonal = Vectors.shifted(kernel.diagonal(), kernel.bias() * kernel.bias());
    Vectors.addScaled(diagonal, 1, ridges);
    double[] scores = new double[size];
    for (long step = 0; ; step++) {
      int best = 0;
      double bestGain = 0;
      double largest = 0;
      for (int i = 0; i < size; i++) {
        // A row of weight 0 gives NaN here, fails both tests and keeps its coefficient of 0.
        double g = scores[i] + plane.bias() + ridges[i] * plane.coefficients[i] - targets[i];
        largest = Math.abs(g) > largest ? Math.abs(g) : largest;
        if (g * g > bestGain * diagonal[i]) {
          bestGain = g * g / diagonal[i];
          best = i;
        }
      }
      double passes = (double) step / size;
      if (largest <= tolerance || passes >= MAX_PASSES) {
        Convergence end = new Convergence(NAME, passes, plane.gap(scores), largest <= tolerance);
        return plane.solution(kernel, scores, end);
      }
      if (step % STEPS_PER_PROGRESS == 0) {
        run.progress(NAME, passes, plane.gap(scores));
      }
      Vectors.addScaled(scores, plane.step(best, scores[best]), kernel.row(best));
    }
  }
}
