package twinsvm.method.twin;

import static twinsvm.solver.Loss.pinball;

import twinsvm.data.Pass.Task;
import twinsvm.data.Sums;
import twinsvm.data.TwoClasses;
import twinsvm.solver.Problem;
import twinsvm.solver.dispatch.Space;

/**
 * Large-scale pinball twin SVM (Tanveer et al., 2021): in the kernel's own space, each plane hugs
 * its class and keeps the other a margin away.
 */
public record LargeScalePinball(TwinCosts costs, double tau, PlaneNorm distance)
    implements TwinMethod {
  private static final long serialVersionUID = 1;

  @Override
  public Space space() {
    return new Space.KernelTrick();
  }

  @Override
  public Task<TwoClasses, Problem[]> problems(Sums<TwoClasses> data) {
    return rows -> costs.planes(rows, pinball(tau));
  }
}
