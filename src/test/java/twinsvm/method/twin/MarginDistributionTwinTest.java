package twinsvm.method.twin;

import static org.assertj.core.api.Assertions.assertThat;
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
import twinsvm.testing.ReferenceCase;
import weka.classifiers.twin.TwinBoundedSVM;
import weka.classifiers.twin.TwinMarginDistributionMachine;
import weka.core.Instances;

/** Properties of the twin margin distribution machine. */
class MarginDistributionTwinTest {

  private final Instances data = Data.imbalanced(70, 0.45, 1);

  @Test
  void withoutItsLambdasItIsTheTwinBoundedSvm() throws Exception {
    String costs = "-c1 0.6 -c2 0.9 -c3 0.5 -c4 0.3";
    assertClose(
        values(train(TwinBoundedSVM.class, costs, data), data),
        values(fit(costs + " -lambda1 0 -lambda2 0 -lambda3 0 -lambda4 0"), data),
        1e-7);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", RBF})
  void eachLambdaMovesItsOwnMomentAndLeavesTheOtherPlane(String kernel) throws Exception {
    KernelClassifier plain = fit(kernel);
    KernelClassifier farther = fit("-lambda1 30" + kernel);
    KernelClassifier narrower = fit("-lambda2 30" + kernel);
    double[] before = scores(plain, 0, data, 1);
    assertThat(mean(scores(farther, 0, data, 1), f -> f)).isLessThan(mean(before, f -> f));
    assertThat(variance(scores(narrower, 0, data, 1))).isLessThan(variance(before));
    assertThat(scores(farther, 1, data, 0)).isEqualTo(scores(plain, 1, data, 0));
    assertThat(scores(narrower, 1, data, 0)).isEqualTo(scores(plain, 1, data, 0));
  }

  @Test
  void everyRowAsALandmarkIsTheExactKernel() throws Exception {
    assertThat(values(fit("-landmarks 70" + RBF), data))
        .isEqualTo(values(fit("-landmarks 0" + RBF), data));
    assertThat(fit("-landmarks 20" + RBF).toString())
        .contains("approximate", "kept in the model: 20");
  }

  @Test
  void wideRowsAreSolvedWithoutACovarianceMatrix() throws Exception {
    KernelClassifier scheme =
        train(TwinMarginDistributionMachine.class, "", Data.blobs(20, 3100, 2, 1));
    assertThat(scheme.getMeasure("measureGap")).isLessThan(1e-8);
  }

  @Test
  void sgdRepeatsAndEndsNearTheOptimum() throws Exception {
    ReferenceCase exact = ReferenceCase.read("TwinMarginDistributionMachine-linear");
    Instances rows = Data.reference(exact.train());
    String options = exact.options().replace("exact", "sgd");
    double best = objective(exact.options(), rows);
    assertThat(objective(options, rows))
        .isEqualTo(objective(options, rows))
        .isStrictlyBetween(best, best + 0.01 * Math.abs(best));
  }

  @Test
  void aLinearModelWithoutABiasWarns() throws Exception {
    assertThat(fit("-bias 0").toString()).contains("Use -bias 1");
    assertThat(fit("-bias 0" + RBF).toString()).doesNotContain("WARNING");
  }

  private KernelClassifier fit(String options) throws Exception {
    return train(TwinMarginDistributionMachine.class, options, data);
  }

  /** That of plane 1, under the constants of the linear reference case. */
  private static double objective(String options, Instances rows) throws Exception {
    KernelClassifier scheme = train(TwinMarginDistributionMachine.class, options, rows);
    double[] z = coordinates(scheme, 0, rows);
    double[] own = scores(scheme, 0, rows, 0);
    double[] other = scores(scheme, 0, rows, 1);
    return 0.25 * Vectors.dot(z, z)
        + Vectors.dot(own, own) / 2
        + 6 * variance(other)
        + mean(other, f -> 2 * f + 0.6 * other.length * Math.max(0, 1 + f));
  }

  private static double variance(double[] f) {
    return mean(f, t -> t * t) - Math.pow(mean(f, t -> t), 2);
  }
}
