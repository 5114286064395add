package twinsvm.method.twin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static twinsvm.testing.Close.assertClose;
import static twinsvm.testing.Schemes.train;
import static twinsvm.testing.Schemes.values;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import twinsvm.bridge.KernelClassifier;
import twinsvm.data.LabelledRows;
import twinsvm.data.Rows;
import twinsvm.data.Sums;
import twinsvm.math.Vectors;
import twinsvm.testing.Data;
import twinsvm.testing.ReferenceCase;
import twinsvm.testing.Schemes;
import weka.classifiers.twin.LargeScaleFuzzyTwinSVM;
import weka.classifiers.twin.LeastSquaresTwinSVM;
import weka.core.Instances;

class LargeScaleFuzzyTest {
  private static final double[] X = {0, 1, 2.1, 2.6, 4, 5.6, 7.5, 9.3};
  private static final int[] LABELS = {0, 0, 1, 0, 1, 1, 1, 1};

  @Test
  void membershipsMatchAWorkedExampleUnderAnyShiftAndScale() {
    double[] expected = {1, 1, 0.391106, 1, 0.534935, 0.954171, 0.741197, 0.584224};
    assertClose(expected, memberships(X, 1), 1e-6);
    assertClose(expected, memberships(Vectors.shifted(Vectors.scaled(30, X), -7), 1), 1e-6);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-12, 2.5, 1e4})
  void membershipsStayInTheirRange(double steepness) {
    for (double s : memberships(X, steepness)) {
      assertThat(s).isBetween(1 / (1 + 5 / 3.0) - 1e-12, 1 + 1e-12);
    }
  }

  @Test
  void membershipsLeaveTheMajoritysPlaneAlone() throws Exception {
    Instances data = Data.imbalanced(100, 0.2, 1);
    double[][] fuzzy = values(train(LargeScaleFuzzyTwinSVM.class, "-c2 2 -c4 0.4", data), data);
    double[][] plain = values(train(LeastSquaresTwinSVM.class, "-c2 2 -c4 0.4 -c3 1", data), data);
    for (int i = 0; i < fuzzy.length; i++) {
      assertThat(fuzzy[i][1]).isCloseTo(plain[i][1], within(1e-9));
    }
    assertThat(Math.abs(fuzzy[0][0] - plain[0][0])).isGreaterThan(0.01);
  }

  @ParameterizedTest
  @ValueSource(strings = {"linear", "rbf"})
  void thePapersSolverReachesTheReferenceValues(String kernel) throws Exception {
    ReferenceCase expected = ReferenceCase.read("LargeScaleFuzzyTwinSVM-" + kernel);
    String options = expected.options() + " -solver smo -tolerance 1e-6";
    KernelClassifier scheme =
        train(LargeScaleFuzzyTwinSVM.class, options, Data.reference(expected.train()));
    assertClose(
        expected.values(), values(scheme, Data.reference(expected.test())), expected.tolerance());
    assertThat(scheme.toString()).contains("greedy").doesNotContain("WARNING");
  }

  private static double[] memberships(double[] x, double steepness) {
    Rows rows =
        Rows.dense(Arrays.stream(x).mapToObj(v -> new double[] {v}).toArray(double[][]::new), 1);
    LabelledRows data = new LabelledRows(rows, Vectors.filled(x.length, 1), LABELS, 2);
    return new LargeScaleFuzzy(new TwinCosts(1, 1, 1, 1), steepness, false, false, PlaneNorm.NONE)
        .memberships(data.pair(0, 1), LargeScaleFuzzy.Layout.of(Sums.of(data.pair(0, 1))));
  }

  @Test
  void aSurfaceChangesNoLinearPlaneAndWithEqualMembershipsIsTheLeastSquaresTwin() throws Exception {
    Instances rare = Data.imbalanced(60, 0.25, 1);
    assertClose(
        Schemes.values(Schemes.train(LargeScaleFuzzyTwinSVM.class, "", rare), rare),
        Schemes.values(Schemes.train(LargeScaleFuzzyTwinSVM.class, "-surface", rare), rare),
        1e-9);
    String same = "-c1 0.5 -c2 2 -c3 0.1 -c4 0.3" + Schemes.RBF;
    assertClose(
        Schemes.values(Schemes.train(LeastSquaresTwinSVM.class, same, rare), rare),
        Schemes.values(
            Schemes.train(
                LargeScaleFuzzyTwinSVM.class, "-surface -memberships equal " + same, rare),
            rare),
        1e-9);
  }

  @Test
  void aSurfaceHasItsOwnDefaultDistanceAndRefusesSmo() {
    assertThat(Schemes.create(LargeScaleFuzzyTwinSVM.class, "-surface").getDistance())
        .isEqualTo(Distance.PERPENDICULAR);
    assertThat(Schemes.create(LargeScaleFuzzyTwinSVM.class, "-distance raw -surface").getDistance())
        .isEqualTo(Distance.RAW);
    assertThatThrownBy(() -> Schemes.create(LargeScaleFuzzyTwinSVM.class, "-surface -solver smo"))
        .hasMessageContaining("-surface");
  }
}
