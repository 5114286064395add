package twinsvm.method.twin;

import static org.assertj.core.api.Assertions.assertThat;
import static twinsvm.testing.Close.assertClose;
import static twinsvm.testing.Planes.scores;
import static twinsvm.testing.Schemes.RBF;
import static twinsvm.testing.Schemes.train;
import static twinsvm.testing.Schemes.values;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import twinsvm.bridge.KernelClassifier;
import twinsvm.data.LabelledRows;
import twinsvm.data.Rows;
import twinsvm.data.TwoClasses;
import twinsvm.kernel.Gaussian;
import twinsvm.kernel.KernelFunction;
import twinsvm.kernel.Polynomial;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.solver.Progress;
import twinsvm.solver.dispatch.Workspace;
import twinsvm.testing.Data;
import weka.classifiers.Evaluation;
import weka.classifiers.twin.ThreeWayFuzzyTwinSVM;
import weka.classifiers.twin.TwinBoundedSVM;
import weka.core.Instances;

/** The memberships of the three-way fuzzy twin SVM, and what they do. */
class ThreeWayMembershipTest {

  private final Instances data = Data.imbalanced(120, 0.15, 1);

  @Test
  void theThreeBandsForElevenNeighbours() {
    double[] weights = new double[12];
    Arrays.setAll(weights, alike -> ThreeWayMembership.threeWayWeight(alike, 11));
    assertClose(
        new double[] {1, 0.6167, 0.4712, 0.3946, 0.01, 0.01, 0.01, 0.01, 0.9189, 0.9339, 0.9570, 1},
        weights,
        1e-4);
  }

  @Test
  void theMembershipsOfEightPoints() {
    double[][] x = {{0}, {1}, {2.1}, {2.6}, {4}, {5.6}, {7.5}, {9.3}};
    int[] labels = {0, 0, 1, 0, 1, 1, 1, 1};
    assertClose(
        new double[] {1, 1, 0, 1, 0.002393, 0.004601, 0.919476, 1},
        memberships(x, labels, 3, Polynomial.LINEAR),
        1e-6);
    assertClose(
        new double[] {1, 1, 0, 1, 0.008322, 0.015165, 1, 0.840188},
        memberships(x, labels, 3, new Gaussian(0.5)),
        1e-6);
  }

  @Test
  void mislabelledMajorityRowsCountFarLess() {
    double[][] x =
        Data.blobs(200, 3, 2, 1).stream()
            .map(row -> Arrays.copyOf(row.toDoubleArray(), 3))
            .toArray(double[][]::new);
    int[] labels = new int[x.length];
    Arrays.setAll(labels, i -> i < 20 ? 1 : i % 2);
    double[] s = memberships(x, labels, 11, new Gaussian(0.2));
    double mislabelled = 0;
    double others = 0;
    for (int i = 0; i < s.length; i++) {
      assertThat(s[i]).isBetween(labels[i] == 0 ? 1.0 : 0.0, 1.0);
      mislabelled += i % 2 == 0 && i < 20 ? s[i] / 10 : 0;
      others += i % 2 == 1 ? s[i] / 100 : 0;
    }
    assertThat(s).contains(0.0);
    assertThat(mislabelled).isLessThan(others / 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", RBF})
  void onlyThePlaneOfTheMinorityDiffersFromTheTwinBoundedSvm(String kernel) throws Exception {
    KernelClassifier fuzzy = train(ThreeWayFuzzyTwinSVM.class, "-c3 1 -c4 1" + kernel, data);
    KernelClassifier plain = train(TwinBoundedSVM.class, kernel, data);
    assertClose(scores(plain, 1, data, 1), scores(fuzzy, 1, data, 1), 1e-7);
    assertThat(geometricMean(fuzzy)).isGreaterThan(geometricMean(plain) + 0.05);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", RBF})
  void swappingTheClassesSwapsAndNegatesThePlanes(String kernel) throws Exception {
    double[][] mirrored =
        values(
            train(ThreeWayFuzzyTwinSVM.class, "-c2 3 -c4 0.2" + kernel, Data.swapped(data)), data);
    Arrays.setAll(mirrored, i -> new double[] {-mirrored[i][1], -mirrored[i][0]});
    assertClose(
        values(train(ThreeWayFuzzyTwinSVM.class, "-c1 3 -c3 0.2" + kernel, data), data),
        mirrored,
        1e-6);
  }

  private double geometricMean(KernelClassifier scheme) throws Exception {
    Evaluation evaluation = new Evaluation(data);
    evaluation.evaluateModel(scheme, Data.imbalanced(2000, 0.15, 2));
    return Math.sqrt(evaluation.recall(0) * evaluation.recall(1));
  }

  private static double[] memberships(double[][] x, int[] labels, int k, KernelFunction kernel) {
    TwoClasses two =
        new LabelledRows(Rows.dense(x, x[0].length), Vectors.filled(x.length, 1), labels, 2)
            .pair(0, 1);
    Workspace work =
        new Workspace(
            new Workspace.Settings(kernel, 0, 0, 1), x.length, new Workers(1), Progress.SILENT);
    return new ThreeWayMembership(k).of(two, work);
  }
}
