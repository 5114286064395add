package twinsvm.method.robust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static twinsvm.testing.Close.assertClose;
import static twinsvm.testing.Schemes.RBF;
import static twinsvm.testing.Schemes.train;
import static twinsvm.testing.Schemes.values;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import twinsvm.data.ColumnMoments;
import twinsvm.data.Group;
import twinsvm.data.LabelledRows;
import twinsvm.data.Rows;
import twinsvm.data.TwoClasses;
import twinsvm.kernel.Gaussian;
import twinsvm.kernel.KernelFunction;
import twinsvm.kernel.KernelMatrix;
import twinsvm.kernel.Polynomial;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.solver.Progress;
import twinsvm.solver.dispatch.Workspace;
import twinsvm.solver.robust.Optimum;
import twinsvm.testing.Data;
import twinsvm.testing.Schemes;
import weka.classifiers.svm.RobustKernelSVM;
import weka.core.Instances;
import weka.core.Utils;

class RobustSurfaceTest {
  private final Instances blobs = Data.blobs(50, 4, 2, 1);

  @Test
  void theBallsDifferOnlyInTheirEuclideanRadius() throws Exception {
    double[][] sphere = values(train(RobustKernelSVM.class, "-rho 0.04" + RBF, blobs), blobs);
    for (String same :
        List.of(
            "-rho 0.04 -ball 1", "-rho 0.02 -ball inf", "-ball 4 -rho " + 0.04 / Math.sqrt(2))) {
      assertClose(sphere, values(train(RobustKernelSVM.class, same + RBF, blobs), blobs), 1e-6);
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 52.88", "0.02, 66.04", "0.05, 84.89", "0.1, 111.88", "0.2, 133.4"})
  void theObjectiveRisesWithTheRadius(double rho, double objective) throws Exception {
    Instances data = Data.reference("data/binary-train.arff");
    int width = data.classIndex();
    Rows rows =
        Rows.dense(
            data.stream()
                .map(row -> Arrays.copyOf(row.toDoubleArray(), width))
                .toArray(double[][]::new),
            width);
    int[] labels = data.stream().mapToInt(row -> (int) row.classValue()).toArray();
    TwoClasses two = new LabelledRows(rows, Vectors.filled(labels.length, 1), labels, 2).pair(0, 1);
    Workspace work =
        new Workspace(
            new Workspace.Settings(new Gaussian(0.6), 0, 0, 1), 1, new Workers(1), Progress.SILENT);
    Optimum optimum =
        work.solve(
            new RobustSurface(2.3, Norm.L1, new Uncertainty(rho, 2), Threshold.SEARCH, null)
                .problem(two, work));
    assertThat(optimum.objective()).isCloseTo(objective, within(0.005));
    assertThat(optimum.collapsed()).isEqualTo(rho == 0.2);
  }

  @Test
  void noMoveWithinTheBallPassesTheRadius() {
    Rows rows = Data.rows(40, 3, 1, 1);
    double[] weights = Vectors.filled(40, 1);
    double move =
        0.2 * Arrays.stream(ColumnMoments.deviations(rows, Group.all(weights))).max().orElseThrow();
    Random random = new Random(1);
    for (KernelFunction kernel :
        List.of(Polynomial.LINEAR, new Polynomial(3, 1), new Polynomial(2, 0), new Gaussian(0.7))) {
      double[] radii = new Uncertainty(0.2, 2).radii(rows, weights, new int[40], kernel);
      for (int i = 0; i < 40; i++) {
        // Moving straight outwards is the worst case.
        double[] way = i % 2 == 0 ? rows.values(i) : random.doubles(3, -1, 1).toArray();
        double[] moved = Vectors.scaled(move / Vectors.norm(way), way);
        Vectors.addScaled(moved, 1, rows.values(i));
        Rows both = Rows.dense(new double[][] {rows.values(i), moved}, 3);
        double[][] k = new KernelMatrix(kernel, both, 0, new Workers(1), 0).block(new int[] {0, 1});
        assertThat(Math.sqrt(k[0][0] + k[1][1] - 2 * k[0][1]) / radii[i])
            .isBetween(i % 2 == 0 ? 1 - 1e-8 : 0, 1 + 1e-8);
      }
    }
  }

  @Test
  void theThresholdHasTheFewestWeightedErrors() {
    double[] scores = {-2, -0.6, -0.2, 0.4, 0.6, 2};
    double[] signs = {-1, 1, -1, 1, -1, 1};
    assertThat(ThresholdSearch.best(scores, signs, Vectors.filled(6, 1)))
        .isCloseTo(0.1, within(1e-12));
    assertThat(ThresholdSearch.best(scores, signs, new double[] {1, 1, 1, 1, 3, 1}))
        .isCloseTo(0.1, within(1e-12));
    assertThat(
            ThresholdSearch.best(
                new double[] {-0.9, -0.5, -0.3, 0.8},
                new double[] {1, -1, 1, -1},
                new double[] {1, 2, 2, 1}))
        .isCloseTo(-0.4, within(1e-12));
    assertThat(
            ThresholdSearch.best(new double[] {-3, 5}, new double[] {-1, 1}, new double[] {1, 1}))
        .isZero();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-norm 2",
        "-norm inf",
        "-norm 2 -K .AutoRBFKernel",
        "-norm inf -K .AutoRBFKernel"
      })
  void weightTwoIsTheRowTwiceUnderEveryNorm(String options) throws Exception {
    Instances weighted = new Instances(blobs);
    Instances repeated = new Instances(blobs);
    for (int i = 0; i < blobs.size(); i += 3) {
      repeated.add(blobs.get(i));
      weighted.get(i).setWeight(2);
    }
    assertClose(
        values(train(RobustKernelSVM.class, "-C 0.2 -N 2 " + options, repeated), blobs),
        values(train(RobustKernelSVM.class, "-C 0.2 -N 2 " + options, weighted), blobs),
        1e-4);
  }

  @Test
  void aClassWithoutRowsNeverWinsAndPairsStillWork() throws Exception {
    Instances data = Data.blobs(80, 4, 4, 1);
    data.removeIf(row -> row.classValue() == 0);
    for (String options : List.of("-multiclass one-vs-rest", "")) {
      RobustKernelSVM scheme = train(RobustKernelSVM.class, options, data);
      double[][] scores = values(scheme, data);
      assertThat(Arrays.stream(scores).mapToInt(Utils::maxIndex)).containsOnly(1, 2, 3);
      assertThat(scheme.toString().contains("the rest")).isEqualTo(!options.isEmpty());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {".Puk", ".NormalizedPolyKernel", ".PolyKernel -E 1.5 -L"})
  void otherKernelsNeedARadiusOfZero(String kernel) throws Exception {
    String options = "-N 0 -K \"" + kernel + "\"";
    assertThatThrownBy(() -> train(RobustKernelSVM.class, options, blobs))
        .hasMessageContainingAll("not defined", "-K", "-rho 0");
    assertThat(train(RobustKernelSVM.class, options + " -rho 0", blobs).toString())
        .doesNotContain("WARNING");
  }

  @Test
  void aCollapseWarnsAndPredictsTheMajority() throws Exception {
    Instances data = Data.imbalanced(50, 0.3, 1);
    RobustKernelSVM scheme = train(RobustKernelSVM.class, "-rho 2" + RBF, data);
    assertThat(scheme.toString()).contains("collapsed", "Lower -rho");
    assertThat(Arrays.stream(values(scheme, data)).mapToDouble(f -> f[0])).containsOnly(-1.0);
  }

  @Test
  void theWordInfSurvivesARoundTrip() {
    String options =
        Utils.joinOptions(
            Schemes.create(RobustKernelSVM.class, "-norm inf -ball inf").getOptions());
    assertThat(options).contains("-norm inf", "-ball inf");
    assertThatThrownBy(() -> Schemes.create(RobustKernelSVM.class, "-rho inf"))
        .hasMessageContaining("-rho");
  }
}
