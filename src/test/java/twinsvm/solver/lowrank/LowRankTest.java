package twinsvm.solver.lowrank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import twinsvm.data.Group;
import twinsvm.data.Rows;
import twinsvm.kernel.Gaussian;
import twinsvm.kernel.KernelMatrix;
import twinsvm.kernel.KernelPlane;
import twinsvm.kernel.PlaneSet;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.solver.Accuracy;
import twinsvm.solver.Loss;
import twinsvm.solver.Problem;
import twinsvm.solver.Progress;
import twinsvm.solver.Run;
import twinsvm.solver.Solution;
import twinsvm.solver.Subproblem;
import twinsvm.solver.dual.BlockDescent;
import twinsvm.solver.newton.GramSpace;
import twinsvm.testing.Data;

/** A plane on pivots is within its stated gap of the optimum under the true kernel. */
class LowRankTest {
  private static final int SIZE = 1100;
  private static final double GAP = 5e-3;

  private final Rows rows = Data.rows(SIZE, 2, 1, 1);

  @ParameterizedTest
  @CsvSource({"0.25, false", "100, false", "1, true"})
  void newtonOnPivotsStatesATrueGap(double cost, boolean freeBias) {
    Problem problem = problem(cost, freeBias);
    Solution found = onPivots(problem, 2);
    assertWithinItsGap(problem, found);
    assertThat(onPivots(problem, 1).scores()).isEqualTo(found.scores());
  }

  @Test
  void aReducedBasisStatesATrueGap() {
    List<Problem> problems = List.of(problem(0.25, false));
    Run run = run(GAP, 2);
    List<Solution> whole = new BlockDescent(kernel(run), problems, run).solve(200, 0.5);
    assertWithinItsGap(
        problems.get(0),
        new ReducedBasis(kernel(run), problems, whole, run).solve().orElseThrow().get(0));
  }

  @Test
  void bothGiveUpOnAKernelOfHighRank() {
    Run run = run(GAP, 2);
    KernelMatrix narrow = new KernelMatrix(new Gaussian(500), rows, 1, run.workers(), 0);
    List<Problem> problems = List.of(problem(0.25, false));
    assertThat(new LowRankNewton(narrow, Subproblem.overAll(SIZE, problems), run).solve(0).get(0))
        .isEmpty();
    List<Solution> whole = new BlockDescent(narrow, problems, run).solve(200, 0.5);
    assertThat(new ReducedBasis(narrow, problems, whole, run).solve()).isEmpty();
  }

  @Test
  void stopEndsIt() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> onPivots(problem(1, false), 2))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }

  private void assertWithinItsGap(Problem problem, Solution found) {
    Run exact = run(1e-8, 2);
    double optimum =
        objective(problem, GramSpace.solve(kernel(exact), List.of(problem), exact).get(0));
    assertThat(found.convergence().gap()).isLessThanOrEqualTo(GAP);
    assertThat(1 - optimum / objective(problem, found))
        .isBetween(-1e-7, found.convergence().gap() + 1e-7);
    assertThat(((KernelPlane) found.plane()).basis().size()).isLessThan(SIZE / 3);
  }

  /** From the plane alone, as a user of the model could work it out. */
  private double objective(Problem problem, Solution solution) {
    KernelPlane plane = (KernelPlane) solution.plane();
    double squares =
        Vectors.dot(
            plane.coefficients(), Vectors.shifted(values(plane, plane.basis()), -plane.offset()));
    double bias = problem.hasFreeBias() ? 0 : plane.offset();
    return problem.ridgeWeight() / 2 * (squares + bias * bias)
        + problem.lossAt(values(plane, rows));
  }

  private static double[] values(KernelPlane plane, Rows at) {
    return Arrays.stream(PlaneSet.of(List.of(plane)).values(at, new Workers(1)))
        .mapToDouble(each -> each[0])
        .toArray();
  }

  private Solution onPivots(Problem problem, int threads) {
    Run run = run(GAP, threads);
    return new LowRankNewton(kernel(run), Subproblem.overAll(SIZE, List.of(problem)), run)
        .solve(100)
        .get(0)
        .orElseThrow();
  }

  private Problem problem(double cost, boolean freeBias) {
    Problem problem =
        Problem.ridge(1)
            .on(side(true), Loss.square())
            .on(side(false), Loss.pinball(0.1).below(-1).times(cost));
    return freeBias ? problem.withFreeBias() : problem;
  }

  private Group side(boolean first) {
    int[] members =
        IntStream.range(0, SIZE)
            .filter(i -> (rows.values(i)[0] * rows.values(i)[1] > 0) == first)
            .toArray();
    return new Group(members, Vectors.filled(members.length, 1));
  }

  private KernelMatrix kernel(Run run) {
    return new KernelMatrix(new Gaussian(0.5), rows, 1, run.workers(), 0);
  }

  private static Run run(double gap, int threads) {
    return new Run(new Accuracy(gap, gap, gap), 1, new Workers(threads), Progress.SILENT);
  }
}
