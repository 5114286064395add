package twinsvm.solver.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static twinsvm.testing.Close.assertClose;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import twinsvm.data.Group;
import twinsvm.data.Rows;
import twinsvm.kernel.Gaussian;
import twinsvm.kernel.KernelMatrix;
import twinsvm.kernel.Polynomial;
import twinsvm.kernel.features.Features;
import twinsvm.kernel.features.LinearFeatures;
import twinsvm.kernel.features.NystromFeatures;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.solver.Accuracy;
import twinsvm.solver.Loss;
import twinsvm.solver.PiecewiseLoss;
import twinsvm.solver.Problem;
import twinsvm.solver.Progress;
import twinsvm.solver.Quadratic;
import twinsvm.solver.RowLosses;
import twinsvm.solver.Run;
import twinsvm.solver.Solution;
import twinsvm.solver.dual.BlockDescent;
import twinsvm.solver.dual.CoordinateDescent;
import twinsvm.solver.dual.WholeDescent;
import twinsvm.solver.newton.FeatureSpace;
import twinsvm.solver.newton.GramSpace;
import twinsvm.solver.newton.LeastSquares;
import twinsvm.testing.Data;

/** Every solver, on random problems of every loss: the gap closes, and they all agree. */
public class SolverContractTest {
  private static final int SIZE = 150;
  private static final double GAP = 1e-9;

  public static final Map<String, PiecewiseLoss> LOSSES =
      new TreeMap<>(
          Map.of(
              "square", Loss.square(),
              "hinge", Loss.hinge(),
              "squared hinge", Loss.squaredHinge(),
              "pinball", Loss.pinball(0.3),
              "absolute", Loss.pinball(1),
              "generalized pinball", Loss.generalizedPinball(1.5, 0.4, 0.2, 0.1),
              "tube", Loss.generalizedPinball(1, 1, 0.3, 0.3),
              "expectile",
                  Loss.squaredHinge().times(0.8).plus(Loss.squaredHinge().times(0.2).above(0)),
              "tilted hinge", Loss.hinge().plus(Loss.linear(0.05)),
              "wall", Loss.wall()));

  private final Workers workers = new Workers(2);
  private final Run run = new Run(Accuracy.of(GAP, SIZE), 1, workers, Progress.SILENT);

  static Stream<Arguments> problems() {
    return LOSSES.keySet().stream()
        .flatMap(loss -> Stream.of(Arguments.of(loss, false), Arguments.of(loss, true)));
  }

  @ParameterizedTest
  @MethodSource("problems")
  void linearSolversAgree(String loss, boolean freeBias) {
    Rows rows = Data.rows(SIZE, 12, freeBias ? 1 : 0.4, loss.length());
    Problem problem = problem(LOSSES.get(loss), freeBias);
    Features phi = new LinearFeatures(rows, 1, workers);
    List<Solution> solutions =
        kernelSolutions(new KernelMatrix(Polynomial.LINEAR, rows, 1, workers, 0), problem);
    solutions.add(FeatureSpace.newton(phi, problem, true, run).solve());
    solutions.add(FeatureSpace.newton(phi, problem, false, run).solve());
    solutions.add(new CoordinateDescent(phi, problem, run).solve());
    if (LeastSquares.suits(problem)) {
      solutions.addAll(LeastSquares.solve(phi, List.of(problem, problem), run));
    }
    assertAgree(solutions);
    assertNoBetterNearby(phi, problem, solutions.get(2));
  }

  @ParameterizedTest
  @MethodSource("problems")
  void kernelSolversAgree(String loss, boolean freeBias) {
    KernelMatrix kernel =
        new KernelMatrix(new Gaussian(0.5), Data.rows(SIZE, 4, 1, 7), 1, workers, 0);
    Problem problem = problem(LOSSES.get(loss), freeBias);
    List<Solution> solutions = kernelSolutions(kernel, problem);
    solutions.add(
        FeatureSpace.newton(NystromFeatures.of(kernel, Vectors.range(0, SIZE)), problem, true, run)
            .solve());
    solutions.addAll(kernelSolutions(kernel, problem.startingFrom(solutions.get(0))));
    solutions.addAll(WholeDescent.solve(kernel, List.of(problem), run));
    assertAgree(solutions);
    assertThat(solutions.get(4).convergence().passes())
        .isLessThan(solutions.get(1).convergence().passes());
  }

  @Test
  void aSmoothLossAndAnExtraQuadraticReachAZeroGradient() {
    Features phi = new LinearFeatures(Data.rows(SIZE, 5, 1, 9), 1, workers);
    double[] targets = new Random(1).doubles(SIZE, -2, 2).toArray();
    Quadratic extra = z -> Vectors.filled(z.length, 3 * Vectors.sum(z));
    Problem problem =
        Problem.ridge(0.1).plus(extra).on(Group.all(Vectors.filled(SIZE, 1)), new Cosh(), targets);
    Run exact = new Run(Accuracy.of(1e-16, SIZE), 1, workers, Progress.SILENT);
    for (boolean factorise : new boolean[] {true, false}) {
      double[] z = FeatureSpace.newton(phi, problem, factorise, exact).solve().coordinates();
      double[] scores = phi.scores(z);
      double[] gradient =
          phi.sum(
              IntStream.range(0, SIZE)
                  .mapToDouble(i -> Math.sinh(scores[i] - targets[i]))
                  .toArray());
      Vectors.addScaled(gradient, 0.1, z);
      Vectors.addScaled(gradient, 1, extra.times(z));
      assertClose(new double[z.length], gradient, 1e-6);
    }
  }

  @Test
  void aKernelOnWhichDescentIsSlowIsFactoredInstead() {
    KernelMatrix kernel =
        new KernelMatrix(new Gaussian(0.05), Data.rows(SIZE, 2, 1, 7), 1, workers, 0);
    List<Problem> problems = List.of(problem(Loss.pinball(0.3).times(1e6), false));
    Run rough = new Run(Accuracy.of(1e-3, SIZE), 1, workers, Progress.SILENT);
    assertThat(WholeDescent.solve(kernel, problems, rough).get(0).convergence().converged())
        .isFalse();
    assertThat(Solvers.solve(kernel, problems, true, rough).get(0).convergence().gap())
        .isLessThan(1e-3);
  }

  @Test
  void aRoughSolveInSinglePrecisionIsAsCloseAsItsGapSays() {
    int size = WholeDescent.MAX_ROWS + 100;
    KernelMatrix kernel =
        new KernelMatrix(new Gaussian(0.3), Data.rows(size, 5, 1, 7), 1, workers, 0);
    Problem problem =
        Problem.ridge(1)
            .on(
                Group.all(Vectors.filled(size, 0.5)),
                Loss.pinball(0.3),
                new Random(1).doubles(size, -1, 1).toArray());
    double[] objectives = new double[2];
    for (int k = 0; k < 2; k++) {
      Run rough = new Run(Accuracy.of(k == 0 ? 0 : 2e-4, size), 1, workers, Progress.SILENT);
      Solution solution = new BlockDescent(kernel, List.of(problem), rough).solve(500).get(0);
      assertThat(solution.convergence().converged()).isTrue();
      double bias = solution.plane().offset();
      double[] exact = Vectors.shifted(kernel.times(solution.coordinates()), bias);
      assertClose(exact, solution.scores(), 1e-4);
      objectives[k] = (Math.pow(solution.length(), 2) + bias * bias) / 2 + problem.lossAt(exact);
    }
    assertThat(objectives[0] / objectives[1]).isBetween(1 - 2e-4, 1 + 5e-3);
  }

  @Test
  void anUnreachableToleranceIsReportedAsSuch() {
    Workspace.Settings settings = new Workspace.Settings(Polynomial.LINEAR, 0, 1e-300, 1);
    Workspace work = new Workspace(settings, SIZE, workers, Progress.SILENT);
    work.solve(work.maps().kernelTrick(Data.rows(SIZE, 4, 1, 1)), problem(Loss.hinge(), false));
    assertThat(work.log().report().solves().get(0).converged()).isFalse();
    assertThat(work.log().report().warnings()).singleElement().asString().contains("-tolerance");
  }

  private List<Solution> kernelSolutions(KernelMatrix kernel, Problem problem) {
    List<Solution> solutions = new ArrayList<>(GramSpace.solve(kernel, List.of(problem), run));
    solutions.addAll(new BlockDescent(kernel, List.of(problem), run).solve(2000));
    return solutions;
  }

  /** A third of the rows have a square, a third the loss with targets, and the rest nothing. */
  private static Problem problem(PiecewiseLoss loss, boolean freeBias) {
    Random random = new Random(11);
    double[] weights = random.doubles(SIZE / 3, 0.2, 1.5).toArray();
    weights[0] = 0;
    Problem problem =
        Problem.ridge(8)
            .on(new Group(Vectors.range(0, SIZE / 3), weights), Loss.square())
            .on(
                new Group(Vectors.range(SIZE / 3, 2 * SIZE / 3), weights),
                loss.above(0.5).times(0.7),
                random.doubles(SIZE, -0.5, 0.5).toArray());
    return freeBias ? problem.withFreeBias() : problem;
  }

  private static void assertAgree(List<Solution> solutions) {
    for (Solution solution : solutions) {
      assertThat(solution.convergence().gap())
          .as(solution.convergence().toString())
          .isLessThanOrEqualTo(GAP);
      assertThat(solution.convergence().converged()).isTrue();
      assertClose(solutions.get(0).scores(), solution.scores(), 2e-4);
      assertClose(new double[] {solutions.get(0).length()}, new double[] {solution.length()}, 2e-4);
    }
  }

  /** A check that does not rest on the solvers' own certificate. */
  private static void assertNoBetterNearby(Features phi, Problem problem, Solution solution) {
    if (problem.terms().stream().anyMatch(term -> ((PiecewiseLoss) term.loss()).isBounded())) {
      return;
    }
    Random random = new Random(1);
    double best = objective(phi, problem, solution.coordinates());
    for (int trial = 0; trial < 200; trial++) {
      double[] z = random.doubles(phi.width(), -1e-3, 1e-3).toArray();
      Vectors.addScaled(z, 1, solution.coordinates());
      assertThat(objective(phi, problem, z)).isGreaterThan(best - 1e-7);
    }
  }

  private static double objective(Features phi, Problem problem, double[] z) {
    RowLosses losses = new RowLosses(problem, SIZE);
    double[] scores = phi.scores(z);
    double squared = Vectors.dot(z, z, z.length - (problem.hasFreeBias() ? 1 : 0));
    return problem.ridgeWeight() / 2 * squared
        + IntStream.range(0, SIZE).mapToDouble(i -> losses.value(i, scores[i])).sum();
  }

  private record Cosh() implements Loss {
    @Override
    public double value(double score) {
      return Math.cosh(score);
    }

    @Override
    public double slope(double score) {
      return Math.sinh(score);
    }

    @Override
    public double curvature(double score) {
      return Math.cosh(score);
    }
  }
}
