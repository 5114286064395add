package twinsvm.solver.robust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static twinsvm.testing.Close.assertClose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import twinsvm.data.Rows;
import twinsvm.kernel.FeatureMap;
import twinsvm.kernel.Gaussian;
import twinsvm.kernel.KernelFunction;
import twinsvm.kernel.KernelMatrix;
import twinsvm.kernel.LinearPlane;
import twinsvm.kernel.Polynomial;
import twinsvm.kernel.features.Features;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.solver.Progress;
import twinsvm.solver.Solution;
import twinsvm.solver.dispatch.Workspace;
import twinsvm.solver.robust.WorstCase.Curvature;
import twinsvm.testing.Data;

class GroupedProblemTest {
  private static final int GROUPS = 30;

  private final Random random = new Random(1);

  @Test
  void everySolverFindsTheSameOptimum() {
    Workspace work = workspace(new Gaussian(0.4));
    Rows rows = Data.rows(3 * GROUPS, 3, 1, 2);
    KernelMatrix kernel = work.maps().matrix(rows, 1);
    Features features = work.maps().kernelCoordinates(rows, 1);
    for (WorstCase worst : List.of(new WorstCase.Least(), new WorstCase.BelowMean(0.8))) {
      GroupedProblem problem = problem(worst);
      List<Optimum> others = new ArrayList<>();
      for (FeatureMap phi : List.of(kernel, features)) {
        RidgeFit ridge = RidgeFit.of(phi, problem.shares(rows.size()), work.workers());
        others.add(new GroupedAdmm(ridge, problem, work.run()).solve(50));
      }
      others.add(work.solve(kernel, problem));
      Optimum newton = new GroupedNewton(features, problem, work.run()).solve();
      assertThat(newton.solution().convergence().converged()).isTrue();
      assertThat(newton.collapsed()).isFalse();
      for (Optimum other : others) {
        assertThat(other.solution().convergence().converged()).isTrue();
        assertThat(other.objective() / newton.objective()).isCloseTo(1, within(2e-8));
        assertClose(newton.solution().scores(), other.solution().scores(), 1e-3);
      }
    }
  }

  @Test
  void moreColumnsThanRowsStillGiveALinearPlane() {
    Workspace work = workspace(Polynomial.LINEAR);
    Features phi = work.maps().kernelCoordinates(Data.rows(3 * GROUPS, 150, 0.2, 3), 1);
    GroupedProblem problem = problem(new WorstCase.BelowMean(1));
    Solution found = work.solve(phi, problem).solution();
    assertThat(found.plane()).isInstanceOf(LinearPlane.class);
    assertClose(
        new GroupedNewton(phi, problem, work.run()).solve().solution().scores(),
        found.scores(),
        1e-3);
  }

  @Test
  void theCurvatureIsTheDerivativeOfTheProx() {
    for (int trial = 0; trial < 400; trial++) {
      WorstCase worst =
          trial % 2 == 0 ? new WorstCase.Least() : new WorstCase.BelowMean(2 * random.nextDouble());
      double[] margins = random.doubles(1 + random.nextInt(4), -0.5, 2).toArray();
      double[] nudge = random.doubles(margins.length, -1, 1).toArray();
      double step = 2 * random.nextDouble();
      Curvature curvature = worst.curvature(margins, step);
      double[] expected = nudge.clone();
      Arrays.setAll(expected, k -> nudge[k] * (1 - curvature.diagonal()[k]));
      for (int j = 0; j < curvature.weights().length; j++) {
        double[] vector = curvature.vectors()[j];
        Vectors.addScaled(expected, -curvature.weights()[j] * Vectors.dot(vector, nudge), vector);
      }
      double[] moved = margins.clone();
      Vectors.addScaled(moved, 1e-7, nudge);
      worst.prox(moved, step);
      worst.prox(margins, step);
      Vectors.addScaled(moved, -1, margins);
      assertClose(expected, Vectors.scaled(1e7, moved), 1e-4);
    }
  }

  @Test
  void aFlatStretchOfBiasesGivesItsMiddle() {
    Hinges hinges = new Hinges(new double[] {1, 1, -1}, new double[] {1, 1, 2});
    assertThat(hinges.bestShift(new double[] {3, 2, 4})).isEqualTo(1);
    assertThat(hinges.bestShift(new double[] {0, 0, 0})).isZero();
  }

  private GroupedProblem problem(WorstCase worst) {
    int[][] groups = new int[GROUPS][];
    Arrays.setAll(groups, g -> Vectors.range(3 * g - g % 2, 3 * g + 3 - (g + 1) % 2));
    double[] signs = IntStream.range(0, GROUPS).mapToDouble(g -> g < 14 ? 1 : -1).toArray();
    return new GroupedProblem(
        groups, new Hinges(signs, random.doubles(GROUPS, 2, 6).toArray()), worst);
  }

  private static Workspace workspace(KernelFunction kernel) {
    return new Workspace(
        new Workspace.Settings(kernel, 0, 0, 1), 1, new Workers(1), Progress.SILENT);
  }
}
