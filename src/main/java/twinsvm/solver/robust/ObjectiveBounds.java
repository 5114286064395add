package twinsvm.solver.robust;

import twinsvm.solver.Accuracy;
import twinsvm.solver.Convergence;

/**
 * The objective of a feasible point and that of a feasible dual point. The optimum lies between.
 */
record ObjectiveBounds(double primal, double dual) {

  /** A relative gap this small suffices even where a constant is optimal. */
  private static final double NEGLIGIBLE_GAP = 1e-6;

  /** Otherwise the gap may be this share of the largest possible gain over a constant. */
  private static final double MAX_SHARE_OF_GAIN = 0.05;

  double gap() {
    return Math.max(0, primal - dual) / Math.max(primal, Double.MIN_NORMAL);
  }

  /**
   * Whether a solver may stop. Where the optimum is hardly better than a constant, a loose gap does
   * not tell the two apart, so the gap must also be small beside what the plane can gain.
   */
  boolean suffice(Accuracy accuracy, Hinges hinges) {
    boolean clear =
        gap() <= NEGLIGIBLE_GAP
            || primal - dual <= MAX_SHARE_OF_GAIN * (hinges.lossOfConstant() - dual);
    return gap() <= accuracy.required() && clear;
  }

  Convergence end(String solver, double passes, Accuracy accuracy) {
    return new Convergence(solver, passes, gap(), gap() <= accuracy.required());
  }
}
