package twinsvm.method.twin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static twinsvm.testing.Close.assertClose;
import static twinsvm.testing.Planes.coordinates;
import static twinsvm.testing.Planes.mean;
import static twinsvm.testing.Planes.scores;
import static twinsvm.testing.Schemes.RBF;
import static twinsvm.testing.Schemes.create;
import static twinsvm.testing.Schemes.train;
import static twinsvm.testing.Schemes.values;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import twinsvm.bridge.KernelClassifier;
import twinsvm.math.Vectors;
import twinsvm.solver.Loss;
import twinsvm.testing.Data;
import twinsvm.testing.Planes;
import twinsvm.testing.ReferenceCase;
import weka.classifiers.twin.StochasticTwinParametricSVM;
import weka.classifiers.twin.TwinParametricSVM;
import weka.core.Instance;
import weka.core.Instances;

/** Properties of the two twin parametric-margin SVMs. */
class ParametricTwinTest {

  private final Instances data = Data.blobs(90, 3, 2, 1);

  @Test
  void sgdNearsTheExactPlanesAndRepeatsForASeed() throws Exception {
    ReferenceCase exact = ReferenceCase.read("StochasticTwinParametricSVM-linear");
    Instances rows = Data.reference(exact.train());
    String options = exact.options().replace("-solver exact", "-solver sgd");
    KernelClassifier best = train(StochasticTwinParametricSVM.class, exact.options(), rows);
    KernelClassifier sgd = train(StochasticTwinParametricSVM.class, options, rows);
    for (int plane = 0; plane < 2; plane++) {
      double[] z = coordinates(best, plane, rows);
      double[] error = coordinates(sgd, plane, rows);
      Vectors.addScaled(error, -1, z);
      assertThat(Vectors.norm(error)).isBetween(1e-6, 0.05 * Vectors.norm(z));
    }
    assertThat(objective(sgd, rows) - objective(best, rows)).isBetween(0.0, 1e-3);
    assertThat(values(train(StochasticTwinParametricSVM.class, options, rows), rows))
        .isEqualTo(values(sgd, rows));
    assertThat(values(train(StochasticTwinParametricSVM.class, options + " -S 2", rows), rows))
        .isNotEqualTo(values(sgd, rows));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", RBF})
  void scalingAPlanesConstantsScalesItsValues(String kernel) throws Exception {
    String exact = "-solver exact -c2 1 -nu2 0.5" + kernel;
    assertScaled(
        train(TwinParametricSVM.class, kernel, data),
        train(TwinParametricSVM.class, "-c1 4 -nu1 1.2" + kernel, data));
    assertScaled(
        train(StochasticTwinParametricSVM.class, exact + " -c1 1 -nu1 0.5", data),
        train(
            StochasticTwinParametricSVM.class,
            exact + " -c1 4 -nu1 2 -epsilon1 0.04 -epsilon2 0.04 -epsilon3 0.01 -epsilon4 0.01",
            data));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", RBF})
  void nuOverCIsTheShareOfRowsBeyondThePlane(String kernel) throws Exception {
    KernelClassifier scheme =
        train(TwinParametricSVM.class, "-c1 2 -nu1 0.5 -nu2 0.42" + kernel, data);
    for (int plane = 0; plane < 2; plane++) {
      double[] f = Vectors.scaled(1 - 2 * plane, scores(scheme, plane, data, plane));
      assertThat(plane == 0 ? 0.25 : 0.42)
          .isBetween(mean(f, t -> t < -1e-8 ? 1 : 0), mean(f, t -> t < 1e-8 ? 1 : 0));
    }
  }

  @Test
  void noiseHardlyTurnsThePlane() throws Exception {
    assertThat(
            Planes.turnUnderNoise(
                StochasticTwinParametricSVM.class,
                "-N 2 -solver exact -c1 1 -c2 1 -nu1 0.5 -nu2 0.5"))
        .isLessThan(1);
  }

  /** At a loose tolerance, a collapsed plane is noise that is far from 0. */
  @ParameterizedTest
  @ValueSource(strings = {"", " -tolerance 0.001"})
  void aCollapsedPlaneLeavesTheDecisionToTheOtherOrToTheLargerClass(String tolerance)
      throws Exception {
    Instances overlapping = Data.imbalanced(200, 0.4, 1);
    KernelClassifier one =
        train(TwinParametricSVM.class, "-nu1 0.02 -nu2 0.6" + tolerance, overlapping);
    KernelClassifier both =
        train(TwinParametricSVM.class, "-nu1 0.02 -nu2 0.02" + tolerance, overlapping);
    assertThat(one.toString())
        .contains("Lower -c1, raise -nu1", "c0 if f2 >= 0")
        .doesNotContain("-nu2");
    assertThat(both.toString()).contains("Lower -c2, raise -nu2", "c1, the larger class");
    for (Instance row : overlapping) {
      assertThat(one.classifyInstance(row)).isEqualTo(one.decisionValues(row)[1] >= 0 ? 0 : 1);
      assertThat(both.classifyInstance(row)).isEqualTo(1);
    }
  }

  /** Few rows lie on the kink of so small an objective, and hasty rounds would cycle there. */
  @Test
  void overlappingClassesAreSolvedExactly() throws Exception {
    for (int seed = 0; seed < 30; seed++) {
      Instances noisy = Data.blobs(300, 12, 2, seed);
      for (int i = 0; i < noisy.size(); i += 3) {
        noisy.get(i).setClassValue(1 - noisy.get(i).classValue());
      }
      KernelClassifier svm = train(TwinParametricSVM.class, "-K .AutoRBFKernel", noisy);
      assertThat(svm.getMeasure("measureGap")).as("seed " + seed).isLessThan(1e-8);
    }
  }

  @Test
  void anUnboundedProblemIsRefused() {
    assertThatThrownBy(() -> create(TwinParametricSVM.class, "-nu2 1"))
        .hasMessageContaining("Lower -nu2 or raise -c2");
  }

  private void assertScaled(KernelClassifier plain, KernelClassifier fourfold) throws Exception {
    for (Instance row : data) {
      double[] f = plain.decisionValues(row);
      assertClose(new double[] {4 * f[0], f[1]}, fourfold.decisionValues(row), 1e-5);
      assertThat(fourfold.classifyInstance(row)).isEqualTo(plain.classifyInstance(row));
    }
  }

  /** That of plane 1, under the options of the linear reference case. */
  private static double objective(KernelClassifier scheme, Instances rows) throws Exception {
    double[] z = coordinates(scheme, 0, rows);
    Loss loss = Loss.generalizedPinball(1.2, 0.5, 0.05, 0.03);
    return Vectors.dot(z, z) / 2
        + mean(scores(scheme, 0, rows, 1), f -> f)
        + 3 * mean(scores(scheme, 0, rows, 0), f -> loss.value(-f));
  }
}
