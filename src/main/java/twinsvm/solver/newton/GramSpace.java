package twinsvm.solver.newton;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import twinsvm.kernel.KernelBlock;
import twinsvm.kernel.KernelMatrix;
import twinsvm.math.Products;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.solver.Convergence;
import twinsvm.solver.Problem;
import twinsvm.solver.RowLosses;
import twinsvm.solver.Run;
import twinsvm.solver.Solution;
import twinsvm.solver.dual.DualPlane;

/**
 * The linear algebra of {@link Newton} with one coefficient per row, f = K a + b, for a kernel
 * matrix that fits in memory. Of the n rows, only the m with curvature enter the linear system, so
 * a step costs O(m^3 + n^2).
 */
public final class GramSpace implements NewtonSpace {

  /** Sweeps of coordinate descent before the first Newton step. Each costs only O(n^2). */
  private static final int WARM_UP_SWEEPS = 20;

  /** The least first smoothing width, since some rows still change piece after the warm-up. */
  private static final double MIN_FIRST_WIDTH = 0.02;

  /** The first smoothing width grows with the warm-up's duality gap, by this factor. */
  private static final double FIRST_WIDTH_PER_GAP = 3;

  /** Keeps the free bias's step finite when no row has curvature. */
  private static final double BIAS_DAMPING = 1e-8;

  private final KernelMatrix kernel;
  private final double[][] gram;
  private final GramSystem system;
  private final double ridge;
  private final boolean freeBias;

  /** What a regularised bias adds to every kernel value. */
  private final double constant;

  private final double[] coefficients;
  private final double[] scores;
  private double offset;

  /** The coefficients minus those that the slopes call for. */
  private double[] error;

  private double[] change;
  private double[] scoreChange;
  private double offsetChange;

  private GramSpace(KernelMatrix kernel, double[][] gram, DualPlane start, Workers workers) {
    this.kernel = kernel;
    this.gram = gram;
    ridge = start.ridge;
    freeBias = start.freeBias;
    constant = freeBias ? 0 : kernel.bias() * kernel.bias();
    system = new GramSystem(gram, constant, ridge, start.losses, workers);
    coefficients = start.coefficients;
    offset = freeBias ? start.bias() : 0;
    scores = Vectors.shifted(times(coefficients), offset);
    error = new double[0];
    change = error;
    scoreChange = error;
  }

  /** Solves problems over one kernel matrix, which is computed once. */
  public static List<Solution> solve(KernelMatrix kernel, List<Problem> problems, Run run) {
    double[][] gram = kernel.block(Vectors.range(0, kernel.size()));
    return run.workers().map(problems.size(), p -> solve(kernel, gram, problems.get(p), run));
  }

  /** A few sweeps of coordinate descent find most rows' pieces, and Newton steps finish. */
  private static Solution solve(KernelMatrix kernel, double[][] gram, Problem problem, Run run) {
    DualPlane plane = new DualPlane(problem, kernel, kernel.diagonal(), run.random());
    double[] kernelScores = product(gram, plane.coefficients);
    plane.sweep(Vectors.range(0, gram.length), KernelBlock.of(gram), kernelScores, WARM_UP_SWEEPS);
    double[] slopes = plane.slopes();
    double width =
        Math.max(MIN_FIRST_WIDTH, Math.min(1, FIRST_WIDTH_PER_GAP * plane.gap(kernelScores)));
    GramSpace space = new GramSpace(kernel, gram, plane, run.workers());
    return new Newton(space, plane.losses, slopes, width, run).solve();
  }

  @Override
  public String name() {
    return "Newton on the kernel matrix";
  }

  @Override
  public double[] scores() {
    return scores;
  }

  @Override
  public double penalty() {
    return ridge / 2 * (Vectors.dot(coefficients, scores) - offset * Vectors.sum(coefficients));
  }

  @Override
  public double residual(double[] slopes) {
    error = new double[slopes.length];
    Arrays.setAll(error, i -> coefficients[i] + slopes[i] / ridge);
    double residual = ridge / 2 * Math.abs(Vectors.dot(error, times(error)));
    return residual + (freeBias ? RowLosses.freeBiasGap(Vectors.sum(slopes), scores) : 0);
  }

  @Override
  public Direction direction(double[] curvatures) {
    int[] curved = Vectors.nonZero(curvatures);
    change = Vectors.scaled(-1, error);
    for (int row : curved) {
      change[row] = 0;
    }
    double[] pushed = times(change);
    double[] wanted = new double[curved.length];
    Arrays.setAll(
        wanted, k -> -error[curved[k]] * ridge / curvatures[curved[k]] - pushed[curved[k]]);
    UnaryOperator<double[]> solver = system.solver(curved, curvatures);
    double[] solved = solver.apply(wanted);
    if (freeBias) {
      // The bias moves by whatever makes the coefficients sum to 0.
      double[] response = solver.apply(Vectors.filled(curved.length, 1));
      double excess = Vectors.sum(coefficients) + Vectors.sum(change) + Vectors.sum(solved);
      offsetChange = excess / (Vectors.sum(response) + BIAS_DAMPING);
      Vectors.addScaled(solved, -offsetChange, response);
    }
    for (int k = 0; k < curved.length; k++) {
      change[curved[k]] = solved[k];
    }
    double[] image = times(change);
    scoreChange = Vectors.shifted(image, offsetChange);
    return new Direction(
        scoreChange, ridge * Vectors.dot(coefficients, image), ridge * Vectors.dot(change, image));
  }

  @Override
  public void move(double step) {
    Vectors.addScaled(coefficients, step, change);
    Vectors.addScaled(scores, step, scoreChange);
    offset += step * offsetChange;
  }

  @Override
  public Solution solution(double[] slopes, Convergence convergence) {
    double bias = offset + constant * Vectors.sum(coefficients);
    return DualPlane.solution(kernel, coefficients, bias, scores, slopes, convergence);
  }

  private double[] times(double[] v) {
    return Vectors.shifted(product(gram, v), constant * Vectors.sum(v));
  }

  private static double[] product(double[][] gram, double[] v) {
    int[] used = Vectors.nonZero(v);
    double[] product = new double[v.length];
    Products.addRows(product, Vectors.select(v, used), gram, used, used.length, v.length);
    return product;
  }
}
