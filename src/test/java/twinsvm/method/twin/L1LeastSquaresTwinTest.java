package twinsvm.method.twin;

import static org.assertj.core.api.Assertions.assertThat;
import static twinsvm.testing.Close.assertClose;
import static twinsvm.testing.Schemes.train;
import static twinsvm.testing.Schemes.values;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import twinsvm.bridge.KernelClassifier;
import twinsvm.testing.Data;
import twinsvm.testing.ReferenceCase;
import weka.classifiers.twin.L1LeastSquaresTwinSVM;
import weka.core.Instance;
import weka.core.Instances;

/** The L1 least squares twin SVM under its three solvers. */
class L1LeastSquaresTwinTest {

  @ParameterizedTest
  @ValueSource(strings = {"linear", "rbf"})
  void bothFormsOfAdmmReachTheReferenceAndMomentumSavesSteps(String kernel) throws Exception {
    ReferenceCase expected = ReferenceCase.read("L1LeastSquaresTwinSVM-" + kernel);
    Instances test = Data.reference(expected.test());
    KernelClassifier plain = fit(expected, "admm -tolerance 1e-8");
    KernelClassifier accelerated = fit(expected, "accelerated -tolerance 1e-8");
    assertClose(expected.values(), values(plain, test), expected.tolerance());
    assertClose(expected.values(), values(accelerated, test), expected.tolerance());
    assertThat(plain.getMeasure("measureGap")).isLessThan(1e-6);
    assertThat(accelerated.getMeasure("measurePasses"))
        .isLessThan(plain.getMeasure("measurePasses"));
    assertThat(values(fit(expected, "accelerated -alpha 0 -iterations 9"), test))
        .isEqualTo(values(fit(expected, "admm -iterations 9"), test));
    assertThat(fit(expected, "admm -iterations 9").toString()).contains("Raise -iterations");
  }

  @Test
  void admmHonoursWeightsAtAnyPenalty() throws Exception {
    Instances data = Data.imbalanced(60, 0.4, 1);
    data.forEach(row -> row.setWeight(row.value(1) > 0 ? 2.5 : 0.5));
    assertClose(
        values(train(L1LeastSquaresTwinSVM.class, "", data), data),
        values(
            train(L1LeastSquaresTwinSVM.class, "-solver admm -rho 4 -tolerance 1e-8", data), data),
        1e-5);
  }

  @Test
  void aHighCostFlattensBothPlanes() throws Exception {
    Instances data = Data.reference("data/binary-train.arff");
    KernelClassifier scheme =
        train(L1LeastSquaresTwinSVM.class, "-N 2 -c1 16 -c2 16 -c3 1e-6 -c4 1e-6", data);
    for (Instance row : data) {
      assertClose(new double[] {-1, 1}, scheme.decisionValues(row), 1e-8);
      assertThat(scheme.distributionForInstance(row)[0]).isBetween(0.0, 1.0);
    }
  }

  private static KernelClassifier fit(ReferenceCase base, String solver) throws Exception {
    return train(
        L1LeastSquaresTwinSVM.class,
        base.options().replace("exact", solver),
        Data.reference(base.train()));
  }
}
