package twinsvm.method.twin;

import twinsvm.data.Pass.Task;
import twinsvm.data.Sums;
import twinsvm.data.TwoClasses;
import twinsvm.solver.PiecewiseLoss;
import twinsvm.solver.Problem;
import twinsvm.solver.dispatch.Space;

/**
 * The classical twin SVM on kernel-generated surfaces. The hinge gives Jayadeva et al. (2007) and
 * Shao et al. (2011), the pinball loss Tanveer et al. (2019), the square Kumar and Gopal (2009).
 */
public record SurfaceTwin(TwinCosts costs, PiecewiseLoss loss, PlaneNorm distance)
    implements TwinMethod {
  private static final long serialVersionUID = 1;

  @Override
  public Space space() {
    return new Space.Surface();
  }

  @Override
  public Task<TwoClasses, Problem[]> problems(Sums<TwoClasses> data) {
    return rows -> costs.planes(rows, loss);
  }
}
