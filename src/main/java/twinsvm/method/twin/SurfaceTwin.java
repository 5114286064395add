package twinsvm.method.twin;

import twinsvm.data.TwoClasses;
import twinsvm.kernel.Features;
import twinsvm.method.BinaryFit;
import twinsvm.method.BinaryMethod;
import twinsvm.solver.PiecewiseLoss;
import twinsvm.solver.Workspace;

/**
 * The classical twin SVM on kernel-generated surfaces. The hinge gives Jayadeva et al. (2007) and
 * Shao et al. (2011), the pinball loss Tanveer et al. (2019), the square Kumar and Gopal (2009).
 */
public record SurfaceTwin(TwinCosts costs, PiecewiseLoss loss) implements BinaryMethod {

  @Override
  public BinaryFit fit(TwoClasses data, Workspace work) {
    Features phi = work.surface(data.rows(), data.weights());
    return Distance.PERPENDICULAR.nearest(work.solve(phi, costs.planes(data, loss)), work);
  }
}
