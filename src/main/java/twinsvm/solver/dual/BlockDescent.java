package twinsvm.solver.dual;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import twinsvm.kernel.KernelBlock;
import twinsvm.kernel.KernelMatrix;
import twinsvm.kernel.ScoreUpdater;
import twinsvm.math.Selection;
import twinsvm.math.Vectors;
import twinsvm.solver.Convergence;
import twinsvm.solver.Problem;
import twinsvm.solver.Run;
import twinsvm.solver.Solution;

/**
 * Solves several problems over one exact kernel, in memory linear in the n rows:
 *
 * <pre>minimise over z:  ridge/2 |z|^2 + sum_i loss_i(z . phi(x_i))</pre>
 *
 * <p>The algorithm is block coordinate descent on the dual, a decomposition method (Joachims, 1999,
 * "Making large-scale SVM learning practical"). Each round samples a block of b rows by their
 * estimated gain in the dual objective, runs coordinate descent or {@link PairSteps} on the block's
 * kernel matrix, and updates every problem's scores from the same kernel tiles. The result is a
 * moving average of the iterates.
 *
 * <p>It stops when every average's relative duality gap is within the tolerance, or at the caller's
 * limit on passes. A round costs O(n b) kernel values, plus O(b^2) per sweep and problem.
 */
public final class BlockDescent {
  private static final String NAME = "block descent";

  /** Sweeps per block at least, since they cost little beside the update of all the scores. */
  private static final int MIN_SWEEPS = 4;

  /** The gap is computed this often, and estimated from the gains in between. */
  private static final int ROUNDS_PER_GAP = 8;

  /** A pass is split into at least this many blocks, so that the choice of rows stays current. */
  private static final int MIN_BLOCKS = 16;

  /** Smaller blocks would not repay a round's O(n) choice of rows. */
  private static final int MIN_BLOCK_ROWS = 128;

  /** Bounds the memory and the sweep time of a block's kernel matrix. */
  private static final int MAX_BLOCK_ROWS = 1024;

  /** About how many times a sweep can read a kernel value for the cost of computing it. */
  private static final double READS_PER_VALUE = 4;

  /** The moving average spans this share of the passes so far. */
  private static final double AVERAGING_SHARE = 0.06;

  /** The shortest span of the moving average, in passes, so that early rounds are averaged too. */
  private static final double MIN_AVERAGING_PASSES = 0.17;

  /** Keeps a ratio of two gains of 0 finite. */
  private static final double GAIN_EPSILON = 1e-300;

  /** Within this factor of the tolerance the gap is computed, so that no estimate ends a solve. */
  private static final double EXACT_GAP_FACTOR = 1.2;

  /**
   * {@link PairSteps} serve a block in which this share of the rows have a kink. In the early
   * passes it takes more, since problems with squared losses are usually solved by then.
   */
  private static final double MOSTLY_KINKED = 0.7;

  private static final double NEARLY_ALL_KINKED = 0.9;
  private static final double EARLY_PASSES = 3;

  /** A plane is left alone from this share of the tolerance on, while the others continue. */
  private static final double FINISHED_SHARE = 0.5;

  private final KernelMatrix kernel;
  private final Run run;
  private final int size;
  private final List<PlaneState> all;
  private final double[] priorities;
  private final SplittableRandom random;
  private final ScoreUpdater updater;
  private List<PlaneState> active;
  private int round;

  /** A plane with each row's gain and its latest gap. */
  private static final class PlaneState {
    final AveragedPlane plane;
    final double[] gains;
    double totalGain;
    double gap;
    double passes;

    PlaneState(AveragedPlane plane) {
      this.plane = plane;
      gains = new double[plane.scores.length];
    }
  }

  public BlockDescent(KernelMatrix kernel, List<Problem> problems, Run run) {
    this.kernel = kernel;
    this.run = run;
    size = kernel.size();
    random = run.random();
    all = problems.stream().map(p -> new PlaneState(new AveragedPlane(p, kernel, run))).toList();
    active = all;
    priorities = new double[size];
    updater = AveragedPlane.start(activePlanes(), run);
  }

  /** Solves to the run's tolerance. */
  public List<Solution> solve(double maxPasses) {
    return solve(maxPasses, 1);
  }

  /** Continues to a share of the run's tolerance, or to so many passes in all. */
  public List<Solution> solve(double maxPasses, double toleranceShare) {
    int block =
        Math.min(size, Math.max(MIN_BLOCK_ROWS, Math.min(MAX_BLOCK_ROWS, size / MIN_BLOCKS)));
    double passesPerRound = (double) block / size;
    double tolerance = run.accuracy().descent();
    double goal = toleranceShare * tolerance;
    for (; !active.isEmpty(); round++) {
      double passes = round * passesPerRound;
      boolean last = passes >= maxPasses;
      double window = Math.max(MIN_AVERAGING_PASSES, AVERAGING_SHARE * passes);
      estimateGaps(Math.min(1, passesPerRound / window));
      active.forEach(each -> each.passes = passes);
      if (last || round % ROUNDS_PER_GAP == 0 || !(largestGap() > EXACT_GAP_FACTOR * goal)) {
        forActive(each -> each.gap = each.plane.gap());
        if (largestGap() <= goal || last) {
          break;
        }
        active = active.stream().filter(each -> !(each.gap <= FINISHED_SHARE * goal)).toList();
      }
      run.progress(NAME, passes, largestGap());
      descend(sampleBlock(block, goal));
    }
    return all.stream()
        .map(
            each ->
                each.plane.solution(
                    new Convergence(NAME, each.passes, each.gap, each.gap <= tolerance)))
        .toList();
  }

  /** Stops work on the problem of this index. */
  public void abandon(int problem) {
    active = active.stream().filter(each -> !each.equals(all.get(problem))).toList();
  }

  /**
   * Moves the means, and finds each row's gain in each plane. Gaps cost more than gains and fall
   * with them, so most are estimates until the end is near.
   */
  private void estimateGaps(double share) {
    forActive(
        each -> {
          each.plane.average(share);
          double total = each.plane.current.gains(each.plane.scores, each.gains);
          each.gap *= (total + GAIN_EPSILON) / (each.totalGain + GAIN_EPSILON);
          each.totalGain = total;
        });
  }

  private double largestGap() {
    return active.stream().mapToDouble(each -> each.gap).max().orElse(0);
  }

  /**
   * Samples rows with probabilities that grow with the square root of their gain. The rows of
   * largest gain are similar and of one class, so a greedier choice takes several times the passes.
   */
  private int[] sampleBlock(int count, double goal) {
    Arrays.fill(priorities, 0);
    for (PlaneState each : active) {
      if (each.gap > FINISHED_SHARE * goal) {
        Vectors.addScaled(priorities, each.gap / (each.totalGain + GAIN_EPSILON), each.gains);
      }
    }
    for (int i = 0; i < size; i++) {
      double uniform = random.nextDouble();
      priorities[i] /= uniform * uniform;
    }
    return Selection.largest(priorities, count);
  }

  private void descend(int[] rows) {
    KernelBlock block = updater.block(rows);
    AveragedPlane[] planes = activePlanes();
    double[] diagonal = Vectors.select(kernel.diagonal(), rows);
    double overhead = READS_PER_VALUE * size / rows.length;
    double kinked = round * rows.length < EARLY_PASSES * size ? NEARLY_ALL_KINKED : MOSTLY_KINKED;
    double[][] changes = new double[planes.length][];
    run.workers()
        .forEach(
            planes.length,
            p -> {
              DualPlane plane = planes[p].current;
              double[] before = Vectors.select(plane.coefficients, rows);
              double[] scores = Vectors.select(planes[p].scores, rows);
              if (plane.kinkedShare(rows) > kinked) {
                PairSteps.take(plane, rows, block, diagonal, scores);
                // Pairs keep the coefficients' sum, which this moves.
                plane.sweep(rows, block, scores, 1);
              } else {
                plane.sweepAdaptively(rows, block, scores, MIN_SWEEPS, overhead);
              }
              changes[p] = Vectors.select(plane.coefficients, rows);
              Vectors.addScaled(changes[p], -1, before);
            });
    AveragedPlane.push(planes, updater, rows, changes);
  }

  private AveragedPlane[] activePlanes() {
    return active.stream().map(each -> each.plane).toArray(AveragedPlane[]::new);
  }

  private void forActive(Consumer<PlaneState> task) {
    List<PlaneState> planes = active;
    run.workers().forEach(planes.size(), p -> task.accept(planes.get(p)));
  }
}
