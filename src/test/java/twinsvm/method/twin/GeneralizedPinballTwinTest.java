package twinsvm.method.twin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static twinsvm.testing.Close.assertClose;
import static twinsvm.testing.Planes.coordinates;
import static twinsvm.testing.Planes.mean;
import static twinsvm.testing.Planes.scores;
import static twinsvm.testing.Schemes.RBF;
import static twinsvm.testing.Schemes.train;
import static twinsvm.testing.Schemes.values;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import twinsvm.bridge.KernelClassifier;
import twinsvm.math.Vectors;
import twinsvm.testing.Data;
import twinsvm.testing.Planes;
import weka.classifiers.twin.GeneralizedPinballTwinSVM;
import weka.classifiers.twin.PinballTwinSVM;
import weka.classifiers.twin.TwinSVM;
import weka.core.Instances;

/** Properties of the generalized pinball twin SVM. */
class GeneralizedPinballTwinTest {

  private static final String COSTS = " -c1 0.6 -c2 0.9 -c3 0.5 -c4 0.3";
  private final Instances data = Data.imbalanced(80, 0.45, 1);

  @ParameterizedTest
  @ValueSource(strings = {"", RBF})
  void thePinballAndHingeTwinsAreSpecialCases(String kernel) throws Exception {
    String options = COSTS + kernel + " -epsilon1 0 -epsilon2 0 -tau2 ";
    assertClose(
        values(train(PinballTwinSVM.class, "-tau 0.3" + COSTS + kernel, data), data),
        values(fit(options + 0.3), data),
        1e-7);
    assertClose(
        values(train(TwinSVM.class, COSTS + kernel, data), data),
        values(fit(options + 0), data),
        1e-7);
  }

  @Test
  void scalingTheLossAgainstItsWeightChangesNothing() throws Exception {
    assertClose(
        values(fit("-c1 0.2 -c2 0.3 -tau1 1.2 -tau2 0.4 -epsilon1 0.2 -epsilon2 0.1"), data),
        values(fit("-c1 0.8 -c2 1.2 -tau1 0.3 -tau2 0.1 -epsilon1 0.05 -epsilon2 0.025"), data),
        1e-7);
  }

  @Test
  void aWiderZoneLeavesFewerRowsActive() throws Exception {
    Instances apart = Data.blobs(200, 3, 2, 1);
    double before = Double.POSITIVE_INFINITY;
    for (double epsilon : new double[] {0, 0.1, 0.2, 0.4}) {
      String options = "-c1 1 -tau1 0.5 -epsilon1 " + epsilon + " -epsilon2 " + epsilon;
      double[] f = scores(train(GeneralizedPinballTwinSVM.class, options, apart), 0, apart, 1);
      double active = mean(f, t -> Math.abs(1 + t) >= epsilon / 0.5 - 1e-7 ? 1 : 0);
      assertThat(active).isLessThan(before);
      before = active;
    }
  }

  @Test
  void theShareOfViolatorsObeysThePapersBound() throws Exception {
    KernelClassifier scheme = fit("-N 2" + COSTS);
    double[] other = scores(scheme, 0, data, 1);
    double sum = Vectors.sum(scores(scheme, 0, data, 0)) + 0.5 * coordinates(scheme, 0, data)[3];
    assertThat(mean(other, f -> 1 + f > 0.1 + 1e-7 ? 1 : 0))
        .isPositive()
        .isLessThanOrEqualTo((0.5 - sum / (0.6 * other.length)) / 1.5 + 1e-9);
  }

  @Test
  void noiseTurnsThePlaneLessThanUnderTheHinge() throws Exception {
    String options = "-N 2 -c1 1 -c2 1 -c3 0.01 -c4 0.01";
    assertThat(Planes.turnUnderNoise(GeneralizedPinballTwinSVM.class, options))
        .isLessThan(0.8 * Planes.turnUnderNoise(TwinSVM.class, options));
  }

  @Test
  void aZoneThatCoversTheMarginIsRefused() {
    assertThatThrownBy(() -> fit("-epsilon1 1"))
        .hasMessageContaining("Lower -epsilon1 or raise -tau1");
    assertThatThrownBy(() -> fit("-tau3 0.1"))
        .hasMessageContaining("Lower -epsilon3 or raise -tau3");
  }

  private KernelClassifier fit(String options) throws Exception {
    return train(GeneralizedPinballTwinSVM.class, options, data);
  }
}
