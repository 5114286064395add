package twinsvm.method.twin;

import static twinsvm.solver.Loss.pinball;

import twinsvm.data.TwoClasses;
import twinsvm.kernel.FeatureMap;
import twinsvm.method.BinaryFit;
import twinsvm.method.BinaryMethod;
import twinsvm.solver.Workspace;

/**
 * Large-scale pinball twin SVM (Tanveer et al., 2021): in the kernel's own space, each plane hugs
 * its class and keeps the other a margin away.
 */
public record LargeScalePinball(TwinCosts costs, double tau) implements BinaryMethod {

  @Override
  public BinaryFit fit(TwoClasses data, Workspace work) {
    FeatureMap phi = work.kernelTrick(data.rows());
    return Distance.PERPENDICULAR.nearest(work.solve(phi, costs.planes(data, pinball(tau))), work);
  }
}
