package twinsvm.method.twin;

import static twinsvm.solver.Loss.hinge;

import twinsvm.data.TwoClasses;
import twinsvm.kernel.features.Features;
import twinsvm.method.BinaryFit;
import twinsvm.method.BinaryMethod;
import twinsvm.solver.Problem;
import twinsvm.solver.dispatch.Workspace;

/** The fuzzy twin SVM: a twin bounded SVM with each row's hinge loss times its membership. */
public record FuzzyTwin(TwinCosts costs, Membership membership, PlaneNorm distance)
    implements BinaryMethod {

  @Override
  public BinaryFit fit(TwoClasses data, Workspace work) {
    Problem[] planes = costs.planes(data, hinge(), membership.of(data, work));
    Features phi = work.maps().surface(data.rows(), data.weights());
    return distance.nearest(work.solve(phi, planes), work);
  }
}
