package twinsvm.solver;

/**
 * A convex loss of one score. Every solver takes a {@link PiecewiseLoss}; any other loss must be
 * differentiable, and goes to Newton's method on explicit features.
 */
public interface Loss {

  double value(double score);

  double slope(double score);

  double curvature(double score);

  /** u^2 / 2. */
  static PiecewiseLoss square() {
    return PiecewiseLoss.quadratic(0, 1);
  }

  /** slope u. On the rows of a group, it states the problem's linear term. */
  static PiecewiseLoss linear(double slope) {
    return PiecewiseLoss.quadratic(slope, 0);
  }

  /** max(u, 0). */
  static PiecewiseLoss hinge() {
    return PiecewiseLoss.ramp(1, 0);
  }

  /** max(u, 0)^2 / 2. */
  static PiecewiseLoss squaredHinge() {
    return PiecewiseLoss.ramp(0, 1);
  }

  /** max(u, -tau u). At tau 1 it is the absolute value. */
  static PiecewiseLoss pinball(double tau) {
    return generalizedPinball(1, tau, 0, 0);
  }

  /** max(tau1 u - eps1, 0, -tau2 u - eps2). With both taus 1 it is the epsilon tube. */
  static PiecewiseLoss generalizedPinball(double tau1, double tau2, double eps1, double eps2) {
    PiecewiseLoss violating = hinge().times(tau1).below(eps1 / tau1);
    return tau2 == 0 ? violating : violating.plus(hinge().times(tau2).above(-eps2 / tau2));
  }

  /** The hard bound u &lt;= 0. */
  static PiecewiseLoss wall() {
    return PiecewiseLoss.quadratic(0, 0).within(Double.NEGATIVE_INFINITY, 0);
  }
}
