package twinsvm.method.twin;

import twinsvm.data.TwoClasses;
import twinsvm.kernel.Features;
import twinsvm.method.BinaryFit;
import twinsvm.method.BinaryMethod;
import twinsvm.method.GeneralizedPinball;
import twinsvm.solver.Problem;
import twinsvm.solver.Workspace;

/** The twin SVM with a generalized pinball loss for each plane (Panup et al., 2022). */
public record GeneralizedPinballTwin(
    TwinCosts costs, GeneralizedPinball first, GeneralizedPinball second) implements BinaryMethod {

  @Override
  public BinaryFit fit(TwoClasses data, Workspace work) {
    Features phi = work.surface(data.rows(), data.weights());
    Problem[] planes = {
      costs.firstPlane(data, first.loss()), costs.secondPlane(data, second.loss())
    };
    return Distance.COEFFICIENTS.nearest(work.solve(phi, planes), work);
  }
}
