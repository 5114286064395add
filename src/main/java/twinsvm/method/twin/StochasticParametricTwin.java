package twinsvm.method.twin;

import java.util.List;
import twinsvm.data.TwoClasses;
import twinsvm.kernel.features.Features;
import twinsvm.math.Vectors;
import twinsvm.method.BinaryFit;
import twinsvm.method.BinaryMethod;
import twinsvm.method.GeneralizedPinball;
import twinsvm.solver.Problem;
import twinsvm.solver.Solution;
import twinsvm.solver.dispatch.Workspace;
import twinsvm.solver.papers.Algorithm;
import twinsvm.solver.papers.Sampling;
import twinsvm.solver.papers.Sgd;
import twinsvm.solver.papers.Stochastic;

/**
 * The twin parametric-margin SVM of Makmuang et al. (2020): generalized pinball losses, a
 * regularised bias and a surface.
 *
 * @param nearest whether the nearer plane decides, not the sum of the signed distances
 */
public record StochasticParametricTwin(
    ParametricMargins margins,
    GeneralizedPinball first,
    GeneralizedPinball second,
    boolean nearest,
    Algorithm algorithm)
    implements BinaryMethod {

  /** The paper's solver: one row of each class a step, steps of 1 / t, and the mean of all z. */
  public static Algorithm sgd(int iterations) {
    String remedy = "Raise -iterations; if the planes have collapsed, lower -c1 and -c2";
    Sgd sgd = Sgd.of(t -> 1.0 / (t + 1), remedy).averagingLast(1);
    return new Stochastic(Sampling.perTerm(1), sgd, iterations);
  }

  @Override
  public BinaryFit fit(TwoClasses data, Workspace work) {
    Features phi = work.maps().surface(data.rows(), data.weights());
    Problem[] problems = {
      margins.firstPlane(data, first.loss()), margins.secondPlane(data, second.loss())
    };
    List<Solution> planes = algorithm.solve(phi, work, problems);
    double[] norms = new double[2];
    for (int p = 0; p < 2; p++) {
      Solution plane = planes.get(p);
      double[] z = plane.coordinates();
      // A stochastic solver can lose to z = 0 by noise alone, and then warns by itself.
      boolean beatsZero =
          algorithm instanceof Stochastic
              || Vectors.dot(z, z) / 2 + problems[p].lossAt(plane.scores()) < 0;
      double norm = plane.coefficientNorm();
      norms[p] = ParametricMargins.checkedNorm(p + 1, plane, norm, beatsZero, work);
    }
    return ParametricMargins.model(data, planes, norms, nearest);
  }
}
