package twinsvm.method.twin;

import static twinsvm.solver.Loss.hinge;
import static twinsvm.solver.Loss.linear;

import twinsvm.data.Group;
import twinsvm.data.TwoClasses;
import twinsvm.kernel.features.Features;
import twinsvm.method.BinaryFit;
import twinsvm.method.BinaryMethod;
import twinsvm.solver.Loss;
import twinsvm.solver.Problem;
import twinsvm.solver.Variance;
import twinsvm.solver.dispatch.Workspace;
import twinsvm.solver.papers.Algorithm;
import twinsvm.solver.papers.Sampling;
import twinsvm.solver.papers.Sgd;
import twinsvm.solver.papers.Stochastic;

/**
 * The twin bounded large margin distribution machine (Xu, McCane and Szymanski, 2018): each plane
 * also rewards a high mean and a low variance of the other class's margins.
 *
 * @param bias the constant feature
 */
public record MarginDistributionTwin(
    TwinCosts costs,
    Margins first,
    Margins second,
    double bias,
    Algorithm algorithm,
    PlaneNorm distance)
    implements BinaryMethod {
  private static final int BATCH = 32;
  private static final int FEWEST_STEPS = 2000;

  /** One plane's weights on the mean and on the variance of the margins. */
  public record Margins(double mean, double variance) {

    /** The hinge, and the mean as a linear loss of the same rows. The costs multiply it by c. */
    private Loss loss(Group other, double c) {
      return hinge().plus(linear(mean / other.totalWeight() / c));
    }

    private Problem withVariance(Problem plane, Features phi, Group other) {
      return variance == 0 ? plane : plane.plus(new Variance(phi, other, variance));
    }
  }

  /** The paper's stochastic gradient, with a batch, a step size and an averaging of ours. */
  public static Algorithm sgd(int epochs) {
    Sgd sgd = Sgd.of(t -> 1 / Math.sqrt(1 + t / 1000.0), "Raise -epochs");
    return (phi, work, planes) -> {
      long steps = Math.max(FEWEST_STEPS, ((long) epochs * phi.rows().size() + BATCH - 1) / BATCH);
      return new Stochastic(Sampling.perTerm(BATCH), sgd.overCurvature().averagingLast(0.5), steps)
          .solve(phi, work, planes);
    };
  }

  @Override
  public BinaryFit fit(TwoClasses data, Workspace work) {
    if (bias == 0 && work.settings().kernel().isLinear()) {
      work.log()
          .warn(
              "With -bias 0 both planes pass through the origin, and on centred data a plane near"
                  + " one class is near the other too. Use -bias 1, or a non-linear kernel (-K).");
    }
    Features phi = work.maps().kernelCoordinates(data.rows(), bias);
    Group a = data.positive();
    Group b = data.negative();
    Problem[] planes = {
      first.withVariance(costs.firstPlane(data, first.loss(b, costs.c1())), phi, b),
      second.withVariance(costs.secondPlane(data, second.loss(a, costs.c2())), phi, a)
    };
    return distance.nearest(algorithm.solve(phi, work, planes), work);
  }
}
