package twinsvm.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import twinsvm.data.Rows;
import twinsvm.kernel.FeatureMap;
import twinsvm.kernel.Features;
import twinsvm.kernel.KernelMatrix;
import twinsvm.kernel.LinearFeatures;
import twinsvm.kernel.Polynomial;
import twinsvm.math.Memory;
import twinsvm.math.Vectors;

/** The one place that picks a solver, by the shape of the problem. */
final class Solvers {
  /** The most linear features for which a Hessian pays, if they are sparse or dense. */
  private static final int WIDEST_SPARSE = 1000;

  static final int WIDEST_DENSE = 3000;

  /** The most rows whose kernel matrix is factored to reach a tight tolerance. */
  private static final int LARGEST_GRAM = 6000;

  /** Descent hands over to a factorisation once it has cost about as much. */
  private static final double ROWS_PER_PATIENT_PASS = 40;

  /** With nothing to hand over to, descent gives up after this much work, within these passes. */
  private static final double MOST_KERNEL_VALUES = 4e11;

  private static final int FEWEST_PASSES = 200;
  private static final int MOST_PASSES = 2000;

  /** A Newton step by conjugate gradients may read every entry a thousand times. */
  private static final double MOST_ENTRIES_TIMES_STEPS = 2e7;

  private static final int FEWEST_STEPS = 20;

  static final double COLD_WIDTH = 1;
  private static final double WARM_WIDTH = 0.05;

  private Solvers() {}

  static List<Solution> solve(FeatureMap phi, List<Problem> problems, Run run) {
    List<Solution> solutions =
        phi instanceof Features features
            ? solveExplicit(features, problems, run)
            : solveKernel((KernelMatrix) phi, problems, run);
    return run.workers().map(problems.size(), p -> centreBias(problems.get(p), solutions.get(p)));
  }

  private static List<Solution> solveKernel(KernelMatrix kernel, List<Problem> problems, Run run) {
    if (!problems.stream().allMatch(Problem::suitsDualSolvers)) {
      throw new IllegalStateException("This problem needs explicit features");
    }
    int size = kernel.size();
    if (run.accuracy().isTight() && gramFits(size, problems)) {
      return newtonOnGram(kernel, problems, run);
    }
    if (size > LARGEST_GRAM) {
      return descendToTheEnd(kernel, problems, run);
    }
    List<Solution> solutions =
        new ArrayList<>(
            size <= WholeDescent.MOST_ROWS
                ? WholeDescent.solve(kernel, problems, run)
                : new BlockDescent(kernel, problems, run).solve(size / ROWS_PER_PATIENT_PASS));
    int[] slow =
        IntStream.range(0, problems.size())
            .filter(p -> !solutions.get(p).convergence().converged())
            .toArray();
    if (slow.length > 0) {
      List<Problem> rest =
          IntStream.of(slow).mapToObj(p -> problems.get(p).startingFrom(solutions.get(p))).toList();
      List<Solution> finished =
          gramFits(size, rest)
              ? newtonOnGram(kernel, rest, run)
              : descendToTheEnd(kernel, rest, run);
      for (int k = 0; k < slow.length; k++) {
        solutions.set(slow[k], finished.get(k));
      }
    }
    return solutions;
  }

  private static List<Solution> descendToTheEnd(
      KernelMatrix kernel, List<Problem> problems, Run run) {
    double affordable = Math.min(MOST_PASSES, MOST_KERNEL_VALUES / kernel.size() / kernel.size());
    return new BlockDescent(kernel, problems, run).solve(Math.max(FEWEST_PASSES, affordable));
  }

  private static List<Solution> solveExplicit(Features phi, List<Problem> problems, Run run) {
    Rows rows = phi.rows();
    double hessianBytes = 14.0 * phi.width() * phi.width() * problems.size();
    if (!(phi instanceof LinearFeatures)) {
      Memory.require(hessianBytes, "A basis of " + (phi.width() - 1) + " rows", "Lower -landmarks");
    }
    boolean dual =
        phi instanceof LinearFeatures && problems.stream().allMatch(Problem::suitsDualSolvers);
    if (dual
        && phi.width() > rows.size() + 100
        && rows.size() <= Accuracy.SMALL
        && gramFits(rows.size(), problems)) {
      KernelMatrix dots = new KernelMatrix(Polynomial.LINEAR, rows, phi.bias(), run.workers(), 0);
      return newtonOnGram(dots, problems, run);
    }
    boolean narrow = phi.width() <= (rows.isDense() ? WIDEST_DENSE : WIDEST_SPARSE);
    boolean factorise = !(phi instanceof LinearFeatures) || (narrow && Memory.fits(hessianBytes));
    if (factorise) {
      return solveFactoring(phi, problems, run);
    }
    return run.workers()
        .map(
            problems.size(),
            p ->
                dual
                    ? descendThenFinish(phi, problems.get(p), run)
                    : newton(phi, problems.get(p), false, run));
  }

  private static List<Solution> solveFactoring(Features phi, List<Problem> problems, Run run) {
    // A tight tolerance needs Newton's method, which corrects the rounding of the Gram matrix.
    if (!run.accuracy().isTight() && problems.stream().allMatch(LeastSquares::suits)) {
      List<Solution> direct = LeastSquares.solve(phi, problems, run);
      if (allConverged(direct)) {
        return direct;
      }
    }
    return run.workers().map(problems.size(), p -> newton(phi, problems.get(p), true, run));
  }

  static List<Solution> newtonOnGram(KernelMatrix kernel, List<Problem> problems, Run run) {
    double[][] gram = kernel.block(Vectors.range(0, kernel.size()));
    return run.workers()
        .map(problems.size(), p -> GramSpace.solve(kernel, gram, problems.get(p), run));
  }

  static Solution newton(Features phi, Problem problem, boolean factorise, Run run) {
    return onFeatures(phi, problem, factorise, run).solve();
  }

  private static Newton onFeatures(Features phi, Problem problem, boolean factorise, Run run) {
    int size = phi.rows().size();
    Solution start = problem.start();
    return new Newton(
        new FeatureSpace(phi, problem, factorise, run.workers()),
        new RowLosses(problem, size),
        start == null ? new double[size] : start.slopes(),
        start == null ? COLD_WIDTH : WARM_WIDTH,
        run);
  }

  /** Coordinate descent crawls on ill-conditioned rows; Newton's method then takes over. */
  private static Solution descendThenFinish(Features phi, Problem problem, Run run) {
    Solution descent = new CoordinateDescent(phi, problem, run).solve();
    int affordable = (int) (MOST_ENTRIES_TIMES_STEPS / Math.max(1, phi.rows().storedEntries()));
    if (descent.convergence().converged() || affordable < FEWEST_STEPS) {
      return descent;
    }
    Solution newton = onFeatures(phi, problem.startingFrom(descent), false, run).solve(affordable);
    return newton.convergence().gap() < descent.convergence().gap() ? newton : descent;
  }

  private static boolean allConverged(List<Solution> solutions) {
    return solutions.stream().allMatch(solution -> solution.convergence().converged());
  }

  private static boolean gramFits(int rows, List<Problem> problems) {
    return rows <= LARGEST_GRAM && Memory.fits((10.0 + 6 * problems.size()) * rows * rows);
  }

  private static Solution centreBias(Problem problem, Solution solution) {
    Quadratic quadratic = problem.quadratic();
    if (!problem.hasFreeBias() || (quadratic != null && !quadratic.ignoresBias())) {
      return solution;
    }
    double[] scores = solution.scores();
    return solution.shifted(new RowLosses(problem, scores.length).bestShift(scores));
  }
}
