package twinsvm.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import twinsvm.solver.PiecewiseLoss.Local;
import twinsvm.solver.dispatch.SolverContractTest;

class PiecewiseLossTest {
  private final Random random = new Random(1);

  @Test
  void builtLossesFollowTheirFormulas() {
    PiecewiseLoss loss = Loss.generalizedPinball(1.5, 0.4, 0.2, 0.1).above(2).times(3);
    PiecewiseLoss sum = Loss.squaredHinge().below(-1).plus(Loss.pinball(0.5)).plus(Loss.linear(2));
    for (double t : random.doubles(200, -4, 4).toArray()) {
      double u = 2 - t;
      double pinball = 3 * Math.max(0, Math.max(1.5 * u - 0.2, -0.4 * u - 0.1));
      assertThat(loss.value(t)).isCloseTo(pinball, within(1e-12));
      double parts = Math.pow(Math.max(0, t + 1), 2) / 2 + Math.max(t, -t / 2) + 2 * t;
      assertThat(sum.value(t)).isCloseTo(parts, within(1e-12));
    }
  }

  @Test
  void theProxMinimisesAndItsSlopeClosesTheGap() {
    Local local = new Local();
    for (PiecewiseLoss shape : SolverContractTest.LOSSES.values()) {
      for (int trial = 0; trial < 200; trial++) {
        PiecewiseLoss loss = trial % 2 == 0 ? shape.above(0.3) : shape.below(-1);
        double v = 3 * random.nextGaussian();
        double step = Math.exp(random.nextGaussian());
        loss.envelope(v, step, local);
        double prox = v - step * local.slope;
        assertThat(loss.gap(prox, local.slope)).isCloseTo(0, within(1e-10));
        double other = prox + random.nextGaussian();
        if (!loss.isBounded()) {
          double above = loss.value(other) - loss.value(prox) - local.slope * (other - prox);
          assertThat(above).isGreaterThan(-1e-10);
          assertThat(loss.gap(other, local.slope)).isCloseTo(above, within(1e-10));
        }
      }
    }
  }
}
