package twinsvm.method;

import java.io.Serializable;
import twinsvm.solver.Loss;
import twinsvm.solver.PiecewiseLoss;

/** The constants of the loss max(tau1 u - epsilon1, 0, -tau2 u - epsilon2). */
public record GeneralizedPinball(double tau1, double tau2, double epsilon1, double epsilon2)
    implements Serializable {
  private static final long serialVersionUID = 1;

  public PiecewiseLoss loss() {
    return smoothed(0);
  }

  /** Its Moreau envelope. */
  public PiecewiseLoss smoothed(double mu) {
    return Loss.generalizedPinball(tau1, tau2, epsilon1, epsilon2, mu);
  }
}
