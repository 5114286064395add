package twinsvm.method.twin;

import twinsvm.data.Pass.Task;
import twinsvm.data.Sums;
import twinsvm.data.TwoClasses;
import twinsvm.method.GeneralizedPinball;
import twinsvm.solver.Problem;
import twinsvm.solver.dispatch.Space;

/** The twin SVM with a generalized pinball loss for each plane (Panup et al., 2022). */
public record GeneralizedPinballTwin(
    TwinCosts costs, GeneralizedPinball first, GeneralizedPinball second, PlaneNorm distance)
    implements TwinMethod {
  private static final long serialVersionUID = 1;

  @Override
  public Space space() {
    return new Space.Surface();
  }

  @Override
  public Task<TwoClasses, Problem[]> problems(Sums<TwoClasses> data) {
    return rows ->
        new Problem[] {
          costs.firstPlane(rows, first.loss()), costs.secondPlane(rows, second.loss())
        };
  }
}
