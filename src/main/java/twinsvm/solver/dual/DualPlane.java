package twinsvm.solver.dual;

import java.util.Arrays;
import java.util.SplittableRandom;
import twinsvm.kernel.FeatureMap;
import twinsvm.kernel.KernelBlock;
import twinsvm.kernel.KernelMatrix;
import twinsvm.kernel.KernelPlane;
import twinsvm.kernel.Plane;
import twinsvm.kernel.features.Features;
import twinsvm.kernel.features.LinearFeatures;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.solver.Convergence;
import twinsvm.solver.PiecewiseLoss.Local;
import twinsvm.solver.Problem;
import twinsvm.solver.RowLosses;
import twinsvm.solver.Solution;

/**
 * One problem's inverse-free dual: f = K a + bias, where ridge a_i is minus row i's slope at the
 * optimum. Callers keep the kernel scores K a. A regularised bias is bias^2 sum(a); a free one is
 * the multiplier of sum(a) = 0, updated after each sweep.
 */
public final class DualPlane {

  /** The penalty on sum(a) is the mean kernel diagonal over this, so it shortens steps little. */
  private static final double PENALTY_DIVISOR = 8;

  public final RowLosses losses;
  public final double ridge;
  public final boolean freeBias;
  public final double[] coefficients;
  private final double[] diagonal;
  private final SplittableRandom random;
  private final Local local = new Local();

  /** How far the bias moves per unit of sum(a). */
  private final double coupling;

  /** The share of the bias that the next sweep starts from. */
  private final double carriedShare;

  private final double biasSquared;
  private double total;
  private double multiplier;

  /** A plane whose regularised bias is exact after every step. */
  public DualPlane(Problem problem, FeatureMap phi, double[] diagonal, SplittableRandom random) {
    this(problem, phi, diagonal, random, false);
  }

  /**
   * A plane whose bias is updated at the end of each sweep. The bias then adds little to a row's
   * own kernel value, so each step is up to twice as long.
   */
  static DualPlane lagging(
      Problem problem, FeatureMap phi, double[] diagonal, SplittableRandom random) {
    return new DualPlane(problem, phi, diagonal, random, true);
  }

  private DualPlane(
      Problem problem,
      FeatureMap phi,
      double[] diagonal,
      SplittableRandom random,
      boolean lagging) {
    this.diagonal = diagonal;
    this.random = random;
    losses = new RowLosses(problem, diagonal.length);
    ridge = problem.ridgeWeight();
    freeBias = problem.hasFreeBias();
    double typical = Vectors.sum(diagonal) / diagonal.length;
    double penalty = typical > 0 ? typical / PENALTY_DIVISOR : 1;
    biasSquared = phi.bias() * phi.bias();
    carriedShare = freeBias ? 1 : lagging ? biasSquared / (biasSquared + penalty) : 0;
    coupling = freeBias || lagging ? carriedShare * penalty : biasSquared;
    Solution start = problem.start();
    coefficients = new double[diagonal.length];
    Arrays.setAll(
        coefficients, i -> -losses.attainable(i, start == null ? 0 : start.slopes()[i]) / ridge);
    total = Vectors.sum(coefficients);
    if (freeBias) {
      multiplier =
          start == null ? losses.bestShift(new double[diagonal.length]) : start.plane().offset();
    } else {
      multiplier = carriedShare * biasSquared * total;
    }
  }

  public double bias() {
    return multiplier + coupling * total;
  }

  /** The best value of one coefficient, with the others held. */
  double best(int row, double kernelScore) {
    double self = diagonal[row] + coupling;
    losses.envelope(row, kernelScore + bias() - self * coefficients[row], self / ridge, local);
    return -local.slope / ridge;
  }

  /** Sets a coefficient to its best value, and returns the change. */
  double step(int row, double kernelScore) {
    double best = best(row, kernelScore);
    double change = best - coefficients[row];
    coefficients[row] = best;
    total += change;
    return change;
  }

  /** Writes about what a step on each row would gain, and returns the total. */
  double gains(double[] kernelScores, double[] out) {
    double sum = 0;
    for (int i = 0; i < out.length; i++) {
      double change = best(i, kernelScores[i]) - coefficients[i];
      out[i] = ridge / 2 * (diagonal[i] + coupling) * change * change;
      sum += out[i];
    }
    return sum;
  }

  /** Moves a share of the way to another point of the same problem. */
  void approach(DualPlane other, double share) {
    Vectors.approach(coefficients, other.coefficients, share);
    total += share * (other.total - total);
    multiplier += share * (other.multiplier - multiplier);
  }

  void endSweep() {
    multiplier = carriedShare * bias();
  }

  /** Among those of the rows that have a loss, the share whose loss is just two lines. */
  double kinkedShare(int[] rows) {
    int[] used = Arrays.stream(rows).filter(row -> losses.typicalSlope(row) > 0).toArray();
    return Arrays.stream(used).filter(row -> losses.onlyKink(row) != null).count()
        / (used.length + 1e-9);
  }

  /** Coordinate descent on a block of rows, given their kernel and their scores, which it moves. */
  public void sweep(int[] rows, KernelBlock block, double[] kernelScores, int sweeps) {
    sweepAdaptively(rows, block, kernelScores, sweeps, 0);
  }

  /**
   * The same, continuing past minSweeps while the last sweep's change per unit of cost exceeds the
   * average of this visit to the block.
   *
   * @param overhead the cost of a visit to a block, counted in sweeps
   */
  void sweepAdaptively(
      int[] rows, KernelBlock block, double[] kernelScores, int minSweeps, double overhead) {
    int[] order = Vectors.range(0, rows.length);
    KernelBlock.Sum moved = block.sum();
    double totalDistance = 0;
    for (int sweep = 1; ; sweep++) {
      Vectors.shuffle(order, order.length, random);
      double distance = sweepOnce(rows, order, moved, kernelScores);
      endSweep();
      totalDistance += distance;
      if (sweep >= minSweeps
          && !(sweep < overhead && distance * (overhead + sweep) > totalDistance)) {
        break;
      }
    }
    moved.addTo(kernelScores);
  }

  /** Returns how far the coefficients moved. */
  private double sweepOnce(int[] rows, int[] order, KernelBlock.Sum moved, double[] kernelScores) {
    double squares = 0;
    for (int k : order) {
      double change = step(rows[k], kernelScores[k] + moved.at(k));
      if (change != 0) {
        moved.addRow(k, change);
        squares += change * change;
      }
    }
    return Math.sqrt(squares);
  }

  /** The relative duality gap. */
  public double gap(double[] kernelScores) {
    double bias = bias();
    double[] scores = Vectors.shifted(kernelScores, bias);
    double primal = ridge / 2 * Vectors.dot(coefficients, kernelScores);
    double gap = freeBias ? RowLosses.freeBiasGap(ridge * total, scores) : 0;
    if (!freeBias && biasSquared > 0) {
      double lag = bias - biasSquared * total;
      primal += ridge / 2 * bias * bias / biasSquared;
      gap += ridge / 2 * lag * lag / biasSquared;
    }
    for (int i = 0; i < scores.length; i++) {
      primal += losses.value(i, scores[i]);
      gap += losses.gap(i, scores[i], -ridge * coefficients[i]);
    }
    return losses.relative(gap, primal);
  }

  public double[] slopes() {
    return Vectors.scaled(-ridge, coefficients);
  }

  Solution solution(FeatureMap phi, double[] kernelScores, Convergence convergence) {
    double[] scores = Vectors.shifted(kernelScores, bias());
    return solution(phi, coefficients, bias(), scores, slopes(), convergence);
  }

  /** The solution with these coefficients. A linear one is turned into explicit weights. */
  public static Solution solution(
      FeatureMap phi,
      double[] coefficients,
      double bias,
      double[] scores,
      double[] slopes,
      Convergence convergence) {
    if (phi instanceof KernelMatrix matrix && !matrix.kernel().isLinear()) {
      Plane plane = KernelPlane.of(matrix.kernel(), phi.rows(), coefficients, bias);
      double squared = Vectors.dot(coefficients, Vectors.shifted(scores, -bias));
      double length = Math.sqrt(Math.max(0, squared));
      return new Solution(plane, scores, length, coefficients, slopes, convergence);
    }
    Features linear = new LinearFeatures(phi.rows(), phi.bias(), new Workers(1));
    double[] z = linear.sum(coefficients);
    z[z.length - 1] = phi.bias() == 0 ? 0 : bias / phi.bias();
    return new Solution(linear.plane(z), scores, linear.length(z), z, slopes, convergence);
  }
}
