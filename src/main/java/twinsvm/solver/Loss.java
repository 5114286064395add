package twinsvm.solver;

/**
 * A convex loss of one score. Every solver takes a {@link PiecewiseLoss}; any other loss must be
 * differentiable, and goes to Newton's method on explicit features.
 */
public interface Loss {

  double value(double score);

  double slope(double score);

  double curvature(double score);

  /** The loss of u = score - level: a hinge then asks for scores below the level. */
  default Loss below(double level) {
    return new MappedLoss(this, 1, 1, level);
  }

  /** The loss of u = level - score: a hinge then asks for scores above the level. */
  default Loss above(double level) {
    return new MappedLoss(this, 1, -1, level);
  }

  default Loss times(double factor) {
    return new MappedLoss(this, factor, 1, 0);
  }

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
    return generalizedPinball(tau1, tau2, eps1, eps2, 0);
  }

  /** Its Moreau envelope with the parameter mu, which rounds both kinks. */
  static PiecewiseLoss generalizedPinball(
      double tau1, double tau2, double eps1, double eps2, double mu) {
    PiecewiseLoss violating = PiecewiseLoss.roundedRamp(tau1, mu).below(eps1 / tau1);
    return tau2 == 0
        ? violating
        : violating.plus(PiecewiseLoss.roundedRamp(tau2, mu).above(-eps2 / tau2));
  }

  /** The hard bound u &lt;= 0. */
  static PiecewiseLoss wall() {
    return PiecewiseLoss.quadratic(0, 0).within(Double.NEGATIVE_INFINITY, 0);
  }
}
