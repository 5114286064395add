package twinsvm.method.twin;

import static twinsvm.solver.Loss.hinge;

import twinsvm.data.TwoClasses;
import twinsvm.kernel.features.Features;
import twinsvm.method.BinaryFit;
import twinsvm.method.BinaryMethod;
import twinsvm.solver.dispatch.Workspace;
import twinsvm.solver.papers.Algorithm;
import twinsvm.solver.papers.Sampling;
import twinsvm.solver.papers.Sgd;
import twinsvm.solver.papers.Stochastic;

/**
 * SG-TSVM (Wang et al., 2018): the twin bounded SVM by stochastic gradient descent. Step t draws a
 * row of each class, and has the size 1 / (ridge t).
 */
public record StochasticTwin(TwinCosts costs, int steps, PlaneNorm distance)
    implements BinaryMethod {

  @Override
  public BinaryFit fit(TwoClasses data, Workspace work) {
    Features phi = work.maps().surface(data.rows(), data.weights());
    Sgd sgd =
        Sgd.of(t -> 1.0 / (t + 1), "Raise -iterations, -c3 and -c4")
            .overRidge()
            .implicitWhereCurved();
    Algorithm descent = new Stochastic(Sampling.perTerm(1), sgd, steps);
    return distance.nearest(descent.solve(phi, work, costs.planes(data, hinge())), work);
  }
}
