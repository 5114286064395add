package twinsvm.solver.dual;

import twinsvm.kernel.KernelMatrix;
import twinsvm.math.Vectors;
import twinsvm.solver.Convergence;
import twinsvm.solver.PiecewiseLoss.Local;
import twinsvm.solver.Problem;
import twinsvm.solver.Run;
import twinsvm.solver.Solution;

/**
 * The "SMO" of Ganaie, Tanveer and Lin (2022), for squared losses. It solves Q a = y, with Q = K +
 * bias^2 + diag(ridge / weight), one coordinate and one kernel row at a time.
 */
public final class GreedyDescent {
  private static final String NAME = "greedy coordinate descent";
  private static final int MOST_PASSES = 10_000;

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
      if (largest <= tolerance || passes >= MOST_PASSES) {
        Convergence end = new Convergence(NAME, passes, plane.gap(scores), largest <= tolerance);
        return plane.solution(kernel, scores, end);
      }
      if (step % 64 == 0) {
        run.progress(NAME, passes, plane.gap(scores));
      }
      Vectors.addScaled(scores, plane.step(best, scores[best]), kernel.row(best));
    }
  }
}
