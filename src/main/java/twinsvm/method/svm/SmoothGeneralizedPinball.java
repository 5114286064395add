package twinsvm.method.svm;

import java.util.List;
import twinsvm.data.TwoClasses;
import twinsvm.kernel.features.Features;
import twinsvm.math.Vectors;
import twinsvm.method.BinaryFit;
import twinsvm.method.BinaryMethod;
import twinsvm.method.Collapse;
import twinsvm.method.GeneralizedPinball;
import twinsvm.method.SignRule;
import twinsvm.solver.Loss;
import twinsvm.solver.Problem;
import twinsvm.solver.Solution;
import twinsvm.solver.dispatch.Workspace;
import twinsvm.solver.papers.Algorithm;

/**
 * The SVM on the mean of a smoothed generalized pinball loss (Makmuang, 2024).
 *
 * @param mu how far the kinks are rounded
 */
public record SmoothGeneralizedPinball(
    double cost, GeneralizedPinball pinball, double mu, Algorithm algorithm)
    implements BinaryMethod {

  @Override
  public BinaryFit fit(TwoClasses data, Workspace work) {
    Features phi = work.maps().surface(data.rows(), data.weights());
    Loss loss = pinball.smoothed(mu).times(cost / Vectors.sum(data.weights()));
    Problem problem =
        Problem.ridge(1).on(data.positive(), loss.above(1)).on(data.negative(), loss.below(-1));
    Solution plane = algorithm.solve(phi, work, problem).get(0);
    plane = Collapse.check(plane, "The plane", "Lower -tau2, balance the classes", work);
    return BinaryFit.of(List.of(plane), new SignRule());
  }
}
