package twinsvm.method.svm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static twinsvm.testing.Close.assertClose;
import static twinsvm.testing.Planes.coordinates;
import static twinsvm.testing.Schemes.create;
import static twinsvm.testing.Schemes.train;
import static twinsvm.testing.Schemes.values;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import twinsvm.bridge.KernelClassifier;
import twinsvm.math.Vectors;
import twinsvm.method.GeneralizedPinball;
import twinsvm.solver.Loss;
import twinsvm.testing.Data;
import twinsvm.testing.ReferenceCase;
import weka.classifiers.svm.SmoothGeneralizedPinballSVM;
import weka.core.Instances;

/** Properties of the smooth generalized pinball SVM, and of BFGS. */
class SmoothGeneralizedPinballTest {

  @Test
  void theSmoothedLossLiesJustBelowTheSharpOne() {
    GeneralizedPinball pinball = new GeneralizedPinball(1.2, 0.4, 0.15, 0.1);
    Loss smooth = pinball.smoothed(0.3);
    for (int k = -300; k <= 300; k++) {
      double u = k / 100.0;
      double sharp = Math.max(0, Math.max(1.2 * u - 0.15, -0.4 * u - 0.1));
      assertThat(sharp - smooth.value(u)).isBetween(-1e-12, 1.2 * 1.2 * 0.3 / 2 + 1e-12);
      assertThat(smooth.slope(u + 1e-9)).isCloseTo(smooth.slope(u - 1e-9), within(1e-7));
    }
  }

  @Test
  void smoothingMovesThePlaneNoMoreThanTheThesisProves() throws Exception {
    Instances data = Data.imbalanced(80, 0.45, 1);
    double[] sharp =
        coordinates(train(SmoothGeneralizedPinballSVM.class, "-N 2 -mu 0", data), 0, data);
    for (double mu : new double[] {0.5, 1e-2, 1e-4}) {
      double[] z =
          coordinates(train(SmoothGeneralizedPinballSVM.class, "-N 2 -mu " + mu, data), 0, data);
      Vectors.addScaled(z, -1, sharp);
      assertThat(Vectors.dot(z, z)).isStrictlyBetween(0.0, 10 * mu / 2);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"linear", "rbf"})
  void bfgsReachesTheReference(String kernel) throws Exception {
    ReferenceCase expected = ReferenceCase.read("SmoothGeneralizedPinballSVM-" + kernel);
    KernelClassifier scheme =
        train(
            SmoothGeneralizedPinballSVM.class,
            expected.options().replace("exact", "bfgs"),
            Data.reference(expected.train()));
    assertClose(
        expected.values(), values(scheme, Data.reference(expected.test())), expected.tolerance());
    assertThat(scheme.getMeasure("measurePasses")).isLessThan(40);
  }

  @Test
  void wideRowsTakeLimitedMemory() throws Exception {
    Instances wide = Data.blobs(60, 1100, 2, 1);
    KernelClassifier scheme = train(SmoothGeneralizedPinballSVM.class, "-solver bfgs", wide);
    assertThat(scheme.toString()).contains("L-BFGS").doesNotContain("WARNING");
    assertClose(
        values(train(SmoothGeneralizedPinballSVM.class, "", wide), wide),
        values(scheme, wide),
        1e-4);
  }

  @Test
  void optionsAtOddsAreRefused() {
    assertThatThrownBy(() -> create(SmoothGeneralizedPinballSVM.class, "-solver bfgs -mu 0"))
        .hasMessageContaining("Raise -mu");
    assertThatThrownBy(() -> create(SmoothGeneralizedPinballSVM.class, "-tau1 0.25"))
        .hasMessageContaining("Lower -epsilon1");
  }
}
