package twinsvm.method.svm;

import static twinsvm.solver.Loss.squaredHinge;

import java.util.List;
import twinsvm.data.TwoClasses;
import twinsvm.kernel.features.Features;
import twinsvm.math.Vectors;
import twinsvm.method.BinaryFit;
import twinsvm.method.BinaryMethod;
import twinsvm.method.Collapse;
import twinsvm.method.SignRule;
import twinsvm.solver.Loss;
import twinsvm.solver.Problem;
import twinsvm.solver.Solution;
import twinsvm.solver.dispatch.Workspace;
import twinsvm.solver.papers.Algorithm;

/** The SVM on the mean of max(0, 1 - y f)^2, with the ridge lambda. */
public record MeanSquaredHinge(double lambda, Algorithm algorithm) implements BinaryMethod {

  @Override
  public BinaryFit fit(TwoClasses data, Workspace work) {
    Features phi = work.maps().surface(data.rows(), data.weights());
    Loss loss = squaredHinge().times(2 / Vectors.sum(data.weights()));
    Problem problem =
        Problem.ridge(lambda)
            .on(data.positive(), loss.above(1))
            .on(data.negative(), loss.below(-1));
    Solution plane = algorithm.solve(phi, work, problem).get(0);
    if (Collapse.hasHappened(plane)) {
      Collapse.report(
          "The plane",
          "tells nothing about the class",
          "Lower -lambda, or try a scheme with a kernel",
          work);
    }
    return BinaryFit.of(List.of(plane), new SignRule());
  }
}
