package twinsvm.solver.lowrank;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import twinsvm.kernel.KernelMatrix;
import twinsvm.kernel.KernelPlane;
import twinsvm.math.Cholesky;
import twinsvm.math.Memory;
import twinsvm.math.Selection;
import twinsvm.math.Vectors;
import twinsvm.solver.Convergence;
import twinsvm.solver.Problem;
import twinsvm.solver.RowLosses;
import twinsvm.solver.Run;
import twinsvm.solver.Solution;

/**
 * Replaces solved planes over all n rows by their interpolants at r of them, which are their
 * projections on the span of those rows. Rows are added where the interpolants are furthest off, as
 * in greedy kernel interpolation (Wirtz and Haasdonk, 2013).
 *
 * <p>The solver's dual objective is still a lower bound, so an interpolant's duality gap is the old
 * one plus its rise in the primal objective. It stops when every such gap is within the tolerance,
 * and gives up when r would not be small. A round costs O(r^3) and n r kernel values.
 */
public final class ReducedBasis {
  private static final int FIRST_ROWS = 256;
  private static final double GROWTH = 1.6;
  private static final int MAX_ROWS = 2800;

  /** A reduction by less than this factor is not worth its time. */
  private static final int MIN_REDUCTION = 4;

  /** The rise falls about as this power of the rows, at best. */
  private static final double BEST_DECAY = 4;

  /**
   * Added to the kernel's diagonal, it keeps the coefficients small enough for single precision.
   */
  private static final double JITTER = 1e-4;

  /** The error that inexact kernel values may leave in a score, in multiples of the tolerance. */
  private static final double SCORE_ERROR_PER_TOLERANCE = 0.5;

  private final KernelMatrix kernel;
  private final List<Problem> problems;
  private final List<Solution> solved;
  private final Run run;

  /** The problems are over all rows of the kernel. */
  public ReducedBasis(KernelMatrix kernel, List<Problem> problems, List<Solution> solved, Run run) {
    this.kernel = kernel;
    this.problems = problems;
    this.solved = solved;
    this.run = run;
  }

  /** The solutions on few rows, if those suffice. */
  public Optional<List<Solution>> solve() {
    int used =
        solved.stream()
            .mapToInt(each -> Vectors.nonZero(each.coordinates()).length)
            .max()
            .orElse(0);
    int most = Math.min(MAX_ROWS, used / MIN_REDUCTION);
    SplittableRandom random = run.random();
    double[] errors = Vectors.filled(kernel.size(), 1);
    int[] basis = new int[0];
    for (int size = FIRST_ROWS;
        size <= most && Memory.fits(16.0 * size * size);
        size = (int) (GROWTH * size)) {
      basis = extended(basis, size, errors, random);
      List<Solution> reduced = interpolants(basis);
      double excess =
          IntStream.range(0, solved.size())
              .mapToDouble(p -> excess(p, reduced.get(p)))
              .max()
              .orElse(0);
      if (excess <= 1) {
        return Optional.of(reduced);
      }
      if (!(excess < Math.pow((double) most / size, BEST_DECAY))) {
        break;
      }
      errors = squaredErrors(reduced);
      run.listener().report(() -> "reducing the basis");
    }
    return Optional.empty();
  }

  /** Adds rows that are drawn by their errors (Efraimidis and Spirakis, 2006). */
  private static int[] extended(int[] basis, int size, double[] errors, SplittableRandom random) {
    double[] keys = new double[errors.length];
    Arrays.setAll(keys, i -> errors[i] / random.nextExponential());
    Arrays.stream(basis).forEach(i -> keys[i] = Double.MAX_VALUE);
    return Selection.largest(keys, size);
  }

  private List<Solution> interpolants(int[] basis) {
    double[][] square = kernel.block(basis);
    Cholesky factor =
        Cholesky.of(
            basis.length,
            (i, out) -> {
              System.arraycopy(square[i], 0, out, 0, i + 1);
              out[i] *= 1 + JITTER;
            },
            run.workers());
    double[][] coefficients = new double[solved.size()][];
    double[][] values = new double[solved.size()][kernel.size()];
    double norm = 0;
    for (int p = 0; p < coefficients.length; p++) {
      Solution exact = solved.get(p);
      coefficients[p] =
          factor.solve(
              Vectors.shifted(Vectors.select(exact.scores(), basis), -exact.plane().offset()));
      norm = Math.max(norm, Vectors.norm(coefficients[p]));
    }
    kernel
        .updater(SCORE_ERROR_PER_TOLERANCE * run.accuracy().descent() / norm)
        .add(basis, coefficients, values);
    List<Solution> reduced = new ArrayList<>();
    for (int p = 0; p < coefficients.length; p++) {
      reduced.add(interpolant(p, basis, coefficients[p], values[p]));
    }
    return reduced;
  }

  /** The values are those without the bias, which stays as it is. */
  private Solution interpolant(int p, int[] basis, double[] coefficients, double[] values) {
    Solution exact = solved.get(p);
    Problem problem = problems.get(p);
    double offset = exact.plane().offset();
    double[] scores = Vectors.shifted(values, offset);
    double length =
        Math.sqrt(Math.max(0, Vectors.dot(coefficients, Vectors.select(values, basis))));
    double before = objective(problem, exact.length(), exact.scores());
    double rise = objective(problem, length, scores) - before;
    Convergence end = exact.convergence();
    // The objective without the bias's ridge is lower, so the share is if anything too large.
    double gap =
        Math.max(0, end.gap() + new RowLosses(problem, scores.length).relative(rise, before));
    return new Solution(
        KernelPlane.of(kernel.kernel(), kernel.rows().select(basis), coefficients, offset),
        scores,
        length,
        exact.coordinates(),
        exact.slopes(),
        new Convergence(end.solver() + ", reduced to pivots", end.passes(), gap, true));
  }

  private static double objective(Problem problem, double length, double[] scores) {
    return problem.ridgeWeight() / 2 * length * length + problem.lossAt(scores);
  }

  /** The rise in the gap, as a multiple of what the tolerance leaves. */
  private double excess(int p, Solution reduced) {
    double before = solved.get(p).convergence().gap();
    return (reduced.convergence().gap() - before) / (run.accuracy().descent() - before);
  }

  private double[] squaredErrors(List<Solution> reduced) {
    double[] squares = new double[kernel.size()];
    for (int p = 0; p < solved.size(); p++) {
      for (int i = 0; i < squares.length; i++) {
        double error = reduced.get(p).scores()[i] - solved.get(p).scores()[i];
        squares[i] += error * error;
      }
    }
    return squares;
  }
}
