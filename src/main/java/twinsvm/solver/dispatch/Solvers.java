package twinsvm.solver.dispatch;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import twinsvm.data.Rows;
import twinsvm.kernel.FeatureMap;
import twinsvm.kernel.KernelMatrix;
import twinsvm.kernel.Polynomial;
import twinsvm.kernel.RadialKernel;
import twinsvm.kernel.features.Features;
import twinsvm.kernel.features.LinearFeatures;
import twinsvm.kernel.features.NystromFeatures;
import twinsvm.kernel.features.PivotedCholesky;
import twinsvm.kernel.features.Pivots;
import twinsvm.math.Memory;
import twinsvm.math.Vectors;
import twinsvm.solver.Accuracy;
import twinsvm.solver.Problem;
import twinsvm.solver.Quadratic;
import twinsvm.solver.RowLosses;
import twinsvm.solver.Run;
import twinsvm.solver.Solution;
import twinsvm.solver.Subproblem;
import twinsvm.solver.dual.BlockDescent;
import twinsvm.solver.dual.CoordinateDescent;
import twinsvm.solver.dual.GreedyDescent;
import twinsvm.solver.dual.WholeDescent;
import twinsvm.solver.lowrank.LowRankNewton;
import twinsvm.solver.lowrank.ReducedBasis;
import twinsvm.solver.newton.FeatureSpace;
import twinsvm.solver.newton.GramSpace;
import twinsvm.solver.newton.LeastSquares;
import twinsvm.solver.robust.GroupedAdmm;
import twinsvm.solver.robust.GroupedNewton;
import twinsvm.solver.robust.GroupedProblem;
import twinsvm.solver.robust.NormPenalisedProblem;
import twinsvm.solver.robust.Optimum;
import twinsvm.solver.robust.PairDescent;
import twinsvm.solver.robust.RidgeFit;
import twinsvm.solver.robust.WorkingSet;
import twinsvm.solver.robust.WorstCase;

/**
 * The one place that picks a solver, by the shape of the problem. To add a solver, add a {@link
 * Strategy}, the condition that chooses it, and the case that runs it.
 */
public final class Solvers {
  /** The most sparse linear features for which forming a Hessian is quicker than descent. */
  private static final int MAX_SPARSE_HESSIAN_WIDTH = 1000;

  /** The same for dense ones. */
  private static final int MAX_DENSE_HESSIAN_WIDTH = 3000;

  /** A Hessian, its Cholesky factor and their scratch take this per entry of the square. */
  private static final double HESSIAN_BYTES_PER_ENTRY = 14;

  /** The most rows whose kernel matrix is factored. */
  private static final int MAX_FACTORED_ROWS = 6000;

  /** The same where descent is very slow, and pivots do not suffice. */
  private static final int MAX_FACTORED_ROWS_AT_NEED = 12_000;

  /** Descent has cost as much as a factorisation after one pass for each of this many rows. */
  private static final double ROWS_PER_PASS_OF_A_FACTORISATION = 40;

  /** Up to this share of the trace left by one block of pivots, some hundreds of them suffice. */
  private static final double LOW_RANK_RESIDUAL = 0.1;

  /** Up to this share it takes some thousands, which pay only where descent is slow. */
  private static final double MIDDLING_RANK_RESIDUAL = 0.3;

  /** Up to so many rows, a few passes of descent cost less than Newton's method on pivots. */
  private static final int MANY_ROWS = 50_000;

  /** Beyond this conditioning, as with a rare class, Newton's method takes tens of steps. */
  private static final double MAX_CONDITIONING = 100;

  /** A Newton step by conjugate gradients may read every entry a thousand times. */
  private static final double MAX_ENTRIES_TIMES_STEPS = 2e7;

  /** Newton's method rarely converges in fewer steps. */
  private static final int MIN_NEWTON_STEPS = 20;

  /** On a grouped problem, Newton's method is cheap up to this many features. */
  private static final int GROUPED_LOW_RANK = 200;

  /** A Newton step on a grouped problem costs rows x features^2, which may be this much. */
  private static final double MAX_GROUPED_STEP_WORK = 2e10;

  /** Rows this close to the span of some others, relative to their size, lie in it. */
  private static final double IN_SPAN = 1e-11;

  /** A solver for a {@link Problem}, with the one that takes over if it does not converge. */
  public enum Strategy {
    /** {@link LeastSquares}, then {@link #NEWTON}. */
    NORMAL_EQUATIONS,
    /** {@link FeatureSpace}, with a Cholesky factor of the Hessian. */
    NEWTON,
    /** {@link FeatureSpace}, with conjugate gradients. */
    NEWTON_CG,
    /** {@link CoordinateDescent}, then {@link #NEWTON_CG}. */
    LINEAR_DESCENT,
    /** {@link GramSpace}. */
    KERNEL_NEWTON,
    /** {@link WholeDescent}, then {@link #KERNEL_NEWTON}. */
    STORED_KERNEL_DESCENT,
    /** {@link BlockDescent}, then {@link #KERNEL_NEWTON}. */
    SHORT_BLOCK_DESCENT,
    /** {@link BlockDescent}. */
    BLOCK_DESCENT,
    /** {@link LowRankNewton}, then {@link #DESCENT_THEN_PIVOTS}. */
    PIVOT_NEWTON,
    /**
     * {@link BlockDescent}, then {@link ReducedBasis} if it is quick and {@link LowRankNewton} if
     * it is slow.
     */
    DESCENT_THEN_PIVOTS
  }

  private Solvers() {}

  /** Without pivots, a plane on an exact kernel keeps every row that has a coefficient. */
  static List<Solution> solve(FeatureMap phi, List<Problem> problems, boolean pivots, Run run) {
    Strategy strategy =
        phi instanceof Features features
            ? choose(features, problems, run.accuracy())
            : choose((KernelMatrix) phi, problems, pivots, run);
    return finished(problems, solve(strategy, phi, problems, run), run);
  }

  /** Solves problems over large parts of one kernel, which share its values or its factor. */
  static List<Solution> solveTogether(
      KernelMatrix kernel, List<Subproblem> parts, boolean pivots, Run run) {
    List<Problem> problems = parts.stream().map(Subproblem::problem).toList();
    Strategy strategy = chooseForManyRows(kernel, parts, pivots, run);
    return finished(problems, solve(strategy, new LargeKernel(kernel, parts, run)), run);
  }

  /** Whether a problem over so many of a kernel's rows gains from being solved with others. */
  static boolean isWorthSharing(int rows, int kernelRows) {
    return rows > MAX_FACTORED_ROWS && 2 * rows >= kernelRows;
  }

  private static List<Solution> finished(List<Problem> problems, List<Solution> found, Run run) {
    return run.workers()
        .map(
            problems.size(), p -> centreBias(problems.get(p), found.get(p)).within(run.accuracy()));
  }

  private static Strategy choose(
      KernelMatrix kernel, List<Problem> problems, boolean pivots, Run run) {
    if (!problems.stream().allMatch(Problem::suitsDualSolvers)) {
      throw new IllegalStateException("This problem needs explicit features");
    }
    int size = kernel.size();
    if (run.accuracy().isTight() && gramFits(size, problems)) {
      return Strategy.KERNEL_NEWTON;
    }
    if (size > MAX_FACTORED_ROWS) {
      return chooseForManyRows(kernel, Subproblem.overAll(size, problems), pivots, run);
    }
    return size <= WholeDescent.MAX_ROWS
        ? Strategy.STORED_KERNEL_DESCENT
        : Strategy.SHORT_BLOCK_DESCENT;
  }

  /** Descent makes the best use of a start, and a foreign kernel may not be positive definite. */
  private static Strategy chooseForManyRows(
      KernelMatrix kernel, List<Subproblem> parts, boolean pivots, Run run) {
    boolean cold = parts.stream().allMatch(part -> part.problem().start() == null);
    if (!pivots || !cold || !(kernel.kernel() instanceof RadialKernel)) {
      return Strategy.BLOCK_DESCENT;
    }
    double share = PivotedCholesky.residualShare(kernel, run.seed());
    return share <= LOW_RANK_RESIDUAL
            && kernel.size() > MANY_ROWS
            && parts.stream().noneMatch(Solvers::isIllConditioned)
        ? Strategy.PIVOT_NEWTON
        : share <= MIDDLING_RANK_RESIDUAL ? Strategy.DESCENT_THEN_PIVOTS : Strategy.BLOCK_DESCENT;
  }

  /** The objective of a constant plane is no lower than the optimum, so this errs towards no. */
  private static boolean isIllConditioned(Subproblem part) {
    int size = part.rows().length;
    double objective =
        DoubleStream.of(-1, 0, 1)
            .map(score -> part.problem().lossAt(Vectors.filled(size, score)))
            .min()
            .orElseThrow();
    return part.problem().conditioning(size, objective) > MAX_CONDITIONING;
  }

  private static Strategy choose(Features phi, List<Problem> problems, Accuracy accuracy) {
    boolean squares = problems.stream().allMatch(LeastSquares::suits);
    double hessianBytes = hessianBytes(phi, problems.size());
    if (!(phi instanceof LinearFeatures)) {
      Memory.require(hessianBytes, "A basis of " + (phi.width() - 1) + " rows", "Lower -landmarks");
      return factoring(squares, accuracy);
    }
    Rows rows = phi.rows();
    boolean dual = problems.stream().allMatch(Problem::suitsDualSolvers);
    boolean fewWideRows = phi.width() > rows.size() + 100 && rows.size() <= Accuracy.SMALL;
    if (dual && fewWideRows && gramFits(rows.size(), problems)) {
      return Strategy.KERNEL_NEWTON;
    }
    int maxWidth = rows.isDense() ? MAX_DENSE_HESSIAN_WIDTH : MAX_SPARSE_HESSIAN_WIDTH;
    if (phi.width() <= maxWidth && Memory.fits(hessianBytes)) {
      return factoring(squares, accuracy);
    }
    return dual ? Strategy.LINEAR_DESCENT : Strategy.NEWTON_CG;
  }

  /** The choice among the solvers that see rows only through sums, for rows held in shards. */
  public static Strategy chooseForShards(
      Features basis, int problems, boolean squares, Accuracy accuracy) {
    boolean linear = basis instanceof LinearFeatures;
    if (linear && basis.width() > MAX_DENSE_HESSIAN_WIDTH) {
      return Strategy.NEWTON_CG;
    }
    Memory.require(
        hessianBytes(basis, problems),
        "The Hessian of " + basis.width() + " features",
        linear ? "Use fewer columns" : "Lower -landmarks");
    return factoring(squares, accuracy);
  }

  /** A tight tolerance needs Newton's method, which corrects the rounding of the Gram matrix. */
  private static Strategy factoring(boolean squares, Accuracy accuracy) {
    return squares && !accuracy.isTight() ? Strategy.NORMAL_EQUATIONS : Strategy.NEWTON;
  }

  private static List<Solution> solve(
      Strategy strategy, FeatureMap phi, List<Problem> problems, Run run) {
    int count = problems.size();
    int size = phi.rows().size();
    return switch (strategy) {
      case NORMAL_EQUATIONS -> {
        List<Solution> direct = LeastSquares.solve((Features) phi, problems, run);
        boolean converged = direct.stream().allMatch(each -> each.convergence().converged());
        yield converged ? direct : solve(Strategy.NEWTON, phi, problems, run);
      }
      case NEWTON, NEWTON_CG -> {
        boolean factorise = strategy == Strategy.NEWTON;
        yield run.workers()
            .map(
                count,
                p -> FeatureSpace.newton((Features) phi, problems.get(p), factorise, run).solve());
      }
      case LINEAR_DESCENT ->
          run.workers().map(count, p -> descendThenNewton((Features) phi, problems.get(p), run));
      case KERNEL_NEWTON -> GramSpace.solve(matrix(phi, run), problems, run);
      case STORED_KERNEL_DESCENT ->
          finish(WholeDescent.solve((KernelMatrix) phi, problems, run), phi, problems, run);
      case SHORT_BLOCK_DESCENT -> {
        BlockDescent descent = new BlockDescent((KernelMatrix) phi, problems, run);
        yield finish(descent.solve(size / ROWS_PER_PASS_OF_A_FACTORISATION), phi, problems, run);
      }
      case BLOCK_DESCENT, PIVOT_NEWTON, DESCENT_THEN_PIVOTS ->
          solve(
              strategy,
              new LargeKernel((KernelMatrix) phi, Subproblem.overAll(size, problems), run));
    };
  }

  private static List<Solution> solve(Strategy strategy, LargeKernel problems) {
    return switch (strategy) {
      case PIVOT_NEWTON -> problems.byPivots();
      case DESCENT_THEN_PIVOTS -> problems.byDescentThenPivots();
      default -> problems.byDescent();
    };
  }

  /** Continues the problems on which descent on a kernel converged too slowly. */
  private static List<Solution> finish(
      List<Solution> found, FeatureMap phi, List<Problem> problems, Run run) {
    int[] slow =
        IntStream.range(0, found.size())
            .filter(p -> !found.get(p).convergence().converged())
            .toArray();
    if (slow.length == 0) {
      return found;
    }
    List<Problem> rest =
        IntStream.of(slow).mapToObj(p -> problems.get(p).startingFrom(found.get(p))).toList();
    Strategy next =
        gramFits(phi.rows().size(), rest) ? Strategy.KERNEL_NEWTON : Strategy.BLOCK_DESCENT;
    List<Solution> finished = solve(next, phi, rest, run);
    List<Solution> solutions = new ArrayList<>(found);
    for (int k = 0; k < slow.length; k++) {
      solutions.set(slow[k], finished.get(k));
    }
    return solutions;
  }

  /**
   * Coordinate descent converges slowly on ill-conditioned rows, where Newton's method does not.
   */
  private static Solution descendThenNewton(Features phi, Problem problem, Run run) {
    Solution descent = new CoordinateDescent(phi, problem, run).solve();
    int affordable = (int) (MAX_ENTRIES_TIMES_STEPS / Math.max(1, phi.rows().storedEntries()));
    if (descent.convergence().converged() || affordable < MIN_NEWTON_STEPS) {
      return descent;
    }
    Solution newton =
        FeatureSpace.newton(phi, problem.startingFrom(descent), false, run).solve(affordable);
    return newton.convergence().gap() < descent.convergence().gap() ? newton : descent;
  }

  static List<Solution> solveGreedily(
      KernelMatrix phi, List<Problem> problems, double tolerance, Run run) {
    return run.workers()
        .map(problems.size(), p -> GreedyDescent.solve(phi, problems.get(p), tolerance, run));
  }

  static Optimum solve(NormPenalisedProblem problem, Run run) {
    return new WorkingSet(problem, run).solve();
  }

  /** First-order solvers converge slowly where the rank is low, and there Newton's is cheap. */
  static Optimum solve(FeatureMap phi, GroupedProblem problem, Run run) {
    int size = phi.rows().size();
    GroupedProblem.Descent descent =
        phi instanceof KernelMatrix kernel && problem.worst() instanceof WorstCase.Least
            ? new PairDescent(kernel, problem, run)
            : new GroupedAdmm(RidgeFit.of(phi, problem.shares(size), run.workers()), problem, run);
    for (int effort : new int[] {1, 10}) {
      Optimum found = descent.solve(effort);
      if (found.solution().convergence().converged()) {
        return found;
      }
      int maxWidth = effort == 1 ? GROUPED_LOW_RANK : (int) Math.sqrt(MAX_GROUPED_STEP_WORK / size);
      Features exact = explicit(phi, maxWidth);
      if (exact != null) {
        return new GroupedNewton(exact, problem, run).solve();
      }
    }
    return descent.solve(50);
  }

  /** The same map in at most this many features, or null if it needs more. */
  private static @Nullable Features explicit(FeatureMap phi, int maxWidth) {
    if (phi instanceof Features features) {
      return features.width() <= maxWidth ? features : null;
    }
    KernelMatrix kernel = (KernelMatrix) phi;
    int size = kernel.size();
    Pivots pivots =
        Pivots.choose(kernel, Vectors.range(0, size), IN_SPAN, Math.min(size, maxWidth));
    return pivots.residual() <= IN_SPAN ? NystromFeatures.of(kernel, pivots.rows()) : null;
  }

  /** The kernel matrix, which for linear features is that of their dot products. */
  private static KernelMatrix matrix(FeatureMap phi, Run run) {
    return phi instanceof KernelMatrix kernel
        ? kernel
        : new KernelMatrix(Polynomial.LINEAR, phi.rows(), phi.bias(), run.workers(), 0);
  }

  private static double hessianBytes(Features phi, int problems) {
    return HESSIAN_BYTES_PER_ENTRY * phi.width() * phi.width() * problems;
  }

  private static boolean gramFits(int rows, List<Problem> problems) {
    return rows <= MAX_FACTORED_ROWS && Memory.fits(gramBytes(rows, problems.size()));
  }

  /**
   * Whether a kernel should be factored after all, where descent would take so many more passes.
   */
  static boolean isWorthFactoring(int rows, int problems, double passes) {
    return rows <= MAX_FACTORED_ROWS_AT_NEED
        && passes > rows / ROWS_PER_PASS_OF_A_FACTORISATION
        && Memory.fits(gramBytes(rows, problems));
  }

  private static double gramBytes(int rows, int problems) {
    return (10.0 + 6 * problems) * rows * rows;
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
