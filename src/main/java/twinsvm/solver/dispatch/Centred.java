package twinsvm.solver.dispatch;

import twinsvm.data.Group;
import twinsvm.kernel.FeatureMap;
import twinsvm.kernel.KernelMatrix;
import twinsvm.kernel.KernelPlane;
import twinsvm.kernel.features.CentredFeatures;
import twinsvm.kernel.features.CentredKernel;
import twinsvm.kernel.features.Features;
import twinsvm.solver.Problem;
import twinsvm.solver.Solution;

/**
 * Any feature map less its mean over a group, so that every plane averages 0 there. It has no bias.
 * Make it once for all the problems that share the group.
 */
public final class Centred {
  private final FeatureMap phi;

  public Centred(FeatureMap plain, Group group) {
    phi =
        plain instanceof Features features
            ? CentredFeatures.of(features, group)
            : CentredKernel.of((KernelMatrix) plain, group);
  }

  /** The plane of the solution applies to new rows as they are. */
  public Solution solve(Problem problem, Workspace work) {
    Solution found = work.solve(phi, problem).get(0);
    if (found.plane() instanceof KernelPlane plane
        && plane.kernel() instanceof CentredKernel kernel) {
      return new Solution(
          kernel.uncentred(plane),
          found.scores(),
          found.length(),
          found.coordinates(),
          found.slopes(),
          found.convergence());
    }
    return found;
  }
}
