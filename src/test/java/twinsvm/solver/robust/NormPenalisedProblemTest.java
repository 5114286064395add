package twinsvm.solver.robust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static twinsvm.testing.Close.assertClose;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import twinsvm.data.ColumnEdits;
import twinsvm.data.Group;
import twinsvm.data.Rows;
import twinsvm.kernel.Polynomial;
import twinsvm.kernel.features.Features;
import twinsvm.kernel.features.LinearFeatures;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.solver.Loss;
import twinsvm.solver.Problem;
import twinsvm.solver.Progress;
import twinsvm.solver.dispatch.Workspace;
import twinsvm.solver.robust.NormPenalisedProblem.Penalty;
import twinsvm.testing.Data;

class NormPenalisedProblemTest {
  private static final int ROWS = 50;

  private final Workspace work =
      new Workspace(
          new Workspace.Settings(Polynomial.LINEAR, 0, 0, 1),
          ROWS,
          new Workers(1),
          Progress.SILENT);
  private final Random random = new Random(1);

  /** The objective is written out here, so that a wrong dual cannot vouch for a wrong primal. */
  @ParameterizedTest
  @EnumSource(Penalty.class)
  void noStepFromTheSolutionGains(Penalty penalty) {
    for (double density : new double[] {1, 0.4}) {
      Rows rows = Data.rows(ROWS, 7, density, 2);
      NormPenalisedProblem problem = problem(rows, penalty, 0.03);
      Optimum optimum = work.solve(problem);
      double[] z = optimum.solution().coordinates();
      double best = objective(problem, rows, z);
      assertThat(optimum.collapsed()).isFalse();
      assertThat(optimum.objective()).isCloseTo(best, within(1e-6));
      for (int trial = 0; trial < 300; trial++) {
        double[] moved = z.clone();
        Arrays.setAll(moved, j -> z[j] + (random.nextBoolean() ? 0 : 1e-2 * random.nextGaussian()));
        assertThat(objective(problem, rows, moved)).isGreaterThan(best - 1e-6);
      }
    }
    assertThat(work.log().report().gap()).isLessThan(1e-9);
  }

  @ParameterizedTest
  @EnumSource(Penalty.class)
  void aWorkingSetReachesTheOptimumOfAllTheColumns(Penalty penalty) {
    Rows rows = Data.rows(ROWS, 480, 0.3, 3);
    NormPenalisedProblem problem = problem(rows, penalty, 0.05);
    Features all = new LinearFeatures(rows, 1, work.workers());
    ObjectiveBounds whole =
        new InteriorPoint(new NormPenalisedProgram(problem, all, work.workers()))
            .solve(1e-8, work.run())
            .bounds();
    assertThat(whole.gap()).isLessThan(1e-8);
    assertThat(work.solve(problem).objective() / whole.primal()).isCloseTo(1, within(2e-8));
  }

  @Test
  void squaresWithoutRadiiAreTheUsualSvm() {
    Rows rows = Data.rows(ROWS, 5, 1, 4);
    NormPenalisedProblem problem = problem(rows, Penalty.SUM_OF_SQUARES, 0);
    Problem usual = Problem.ridge(2).withFreeBias();
    for (int i = 0; i < ROWS; i++) {
      Group row = new Group(new int[] {i}, new double[] {problem.hinges().costs()[i]});
      usual =
          usual.on(
              row,
              problem.hinges().signs()[i] > 0 ? Loss.hinge().above(1) : Loss.hinge().below(-1));
    }
    assertClose(
        work.solve(work.maps().kernelTrick(rows), usual).get(0).scores(),
        work.solve(problem).solution().scores(),
        1e-5);
  }

  private NormPenalisedProblem problem(Rows rows, Penalty penalty, double radius) {
    double[] signs =
        Arrays.stream(Data.expanded(rows))
            .mapToDouble(x -> Math.signum(x[0] - x[1] + 0.4 * random.nextGaussian()))
            .toArray();
    return new NormPenalisedProblem(
        columns -> new LinearFeatures(ColumnEdits.keep(rows, columns), 1, work.workers()),
        penalty,
        random.doubles(rows.width(), 0.5, 2).toArray(),
        new Hinges(signs, random.doubles(ROWS, 0.5, 2).toArray()),
        Vectors.scaled(radius, random.doubles(ROWS).toArray()));
  }

  private static double objective(NormPenalisedProblem problem, Rows rows, double[] z) {
    double[] sizes = Arrays.stream(z, 0, rows.width()).map(Math::abs).toArray();
    double length = Vectors.dot(sizes, problem.lengths());
    double total =
        switch (problem.penalty()) {
          case SUM -> Vectors.sum(sizes);
          case SUM_OF_SQUARES -> Vectors.dot(sizes, sizes);
          case LARGEST -> Arrays.stream(sizes).max().orElseThrow();
          case SQUARED_LENGTH -> length * length / 2;
        };
    double[][] x = Data.expanded(rows);
    for (int i = 0; i < ROWS; i++) {
      double margin = problem.hinges().signs()[i] * (Vectors.dot(x[i], z) + z[rows.width()]);
      total += problem.hinges().costs()[i] * Math.max(0, 1 - margin + problem.radii()[i] * length);
    }
    return total;
  }
}
