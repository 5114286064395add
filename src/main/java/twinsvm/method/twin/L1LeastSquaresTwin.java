package twinsvm.method.twin;

import static twinsvm.solver.Loss.pinball;

import twinsvm.data.TwoClasses;
import twinsvm.kernel.features.Features;
import twinsvm.method.BinaryFit;
import twinsvm.method.BinaryMethod;
import twinsvm.solver.Problem;
import twinsvm.solver.dispatch.Workspace;
import twinsvm.solver.papers.Algorithm;

/**
 * The least squares twin SVM with half the absolute residual, not its square, on the other class
 * (Fongmun and Mouktonglang, 2025).
 */
public record L1LeastSquaresTwin(TwinCosts costs, Algorithm algorithm, PlaneNorm distance)
    implements BinaryMethod {

  @Override
  public BinaryFit fit(TwoClasses data, Workspace work) {
    Features phi = work.maps().surface(data.rows(), data.weights());
    Problem[] planes = costs.planes(data, pinball(1).times(0.5));
    return distance.nearest(algorithm.solve(phi, work, planes), work);
  }
}
