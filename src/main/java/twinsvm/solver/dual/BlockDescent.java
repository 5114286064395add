package twinsvm.solver.dual;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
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
 * Block descent on the duals of several problems over one exact kernel, in memory linear in the
 * rows. Each round picks the rows with most to gain, descends on their own small kernel, and
 * updates every plane's scores from the same kernel tiles.
 */
public final class BlockDescent {
  private static final String NAME = "block descent";
  private static final int FEWEST_SWEEPS = 4;
  private static final int ROUNDS_PER_GAP = 8;
  private static final int FEWEST_BLOCKS = 16;
  private static final int SMALLEST_BLOCK = 128;
  private static final int LARGEST_BLOCK = 1024;

  /** About how many times a sweep can read a kernel value for the cost of computing it. */
  private static final double READS_PER_VALUE = 4;

  /** The mean of the planes reaches back over this share of the run, and at least these passes. */
  private static final double MEMORY = 0.06;

  private static final double LEAST_MEMORY = 0.17;

  /** Keeps a ratio of two gains of 0 finite. */
  private static final double TINY = 1e-300;

  private final Run run;
  private final int size;
  private final AveragedPlane[] planes;
  private final double[][] gains;
  private final double[] totalGains;
  private final double[] gaps;
  private final double[] priorities;
  private final SplittableRandom random;
  private final ScoreUpdater updater;

  public BlockDescent(KernelMatrix kernel, List<Problem> problems, Run run) {
    this.run = run;
    size = kernel.size();
    random = run.random();
    planes =
        problems.stream().map(p -> new AveragedPlane(p, kernel, run)).toArray(AveragedPlane[]::new);
    gains = new double[planes.length][size];
    totalGains = new double[planes.length];
    gaps = new double[planes.length];
    priorities = new double[size];
    updater = AveragedPlane.start(planes, run);
  }

  public List<Solution> solve(double mostPasses) {
    int block =
        Math.min(size, Math.max(SMALLEST_BLOCK, Math.min(LARGEST_BLOCK, size / FEWEST_BLOCKS)));
    double passesPerRound = (double) block / size;
    double goal = run.accuracy().descent();
    for (int round = 0; ; round++) {
      double passes = round * passesPerRound;
      boolean last = passes >= mostPasses;
      double memory = Math.max(LEAST_MEMORY, MEMORY * passes);
      double gap =
          survey(Math.min(1, passesPerRound / memory), last || round % ROUNDS_PER_GAP == 0);
      if (gap <= goal || last) {
        List<Solution> solutions = new ArrayList<>();
        for (int p = 0; p < planes.length; p++) {
          solutions.add(
              planes[p].solution(new Convergence(NAME, passes, gaps[p], gaps[p] <= goal)));
        }
        return solutions;
      }
      run.progress(NAME, passes, gap);
      descend(mostToGain(block));
    }
  }

  /**
   * Moves the means, finds each row's gain in each plane, and returns the largest gap. Gaps cost
   * more than gains and fall with them, so most are estimates until the end is near.
   */
  private double survey(double share, boolean exactly) {
    run.workers()
        .forEach(
            planes.length,
            p -> {
              planes[p].average(share);
              double total = planes[p].current.gains(planes[p].scores, gains[p]);
              gaps[p] *= (total + TINY) / (totalGains[p] + TINY);
              totalGains[p] = total;
            });
    if (exactly || !(largestGap() > 1.2 * run.accuracy().descent())) {
      run.workers().forEach(planes.length, p -> gaps[p] = planes[p].gap());
    }
    return largestGap();
  }

  private double largestGap() {
    return Arrays.stream(gaps).max().orElse(0);
  }

  /**
   * Draws rows with chances that follow the root of their gain. The very best rows are alike and of
   * one class, and a greedier draw takes several times the passes.
   */
  private int[] mostToGain(int count) {
    Arrays.fill(priorities, 0);
    for (int p = 0; p < planes.length; p++) {
      if (gaps[p] > run.accuracy().descent() / 2) {
        Vectors.addScaled(priorities, gaps[p] / (totalGains[p] + TINY), gains[p]);
      }
    }
    for (int i = 0; i < size; i++) {
      double luck = random.nextDouble();
      priorities[i] /= luck * luck;
    }
    return Selection.largest(priorities, count);
  }

  private void descend(int[] rows) {
    KernelBlock block = updater.block(rows);
    double overhead = READS_PER_VALUE * size / rows.length;
    double[][] changes = new double[planes.length][];
    run.workers()
        .forEach(
            planes.length,
            p -> {
              DualPlane plane = planes[p].current;
              double[] before = Vectors.select(plane.coefficients, rows);
              double[] scores = Vectors.select(planes[p].scores, rows);
              plane.sweepWhileItPays(rows, block, scores, FEWEST_SWEEPS, overhead);
              changes[p] = Vectors.select(plane.coefficients, rows);
              Vectors.addScaled(changes[p], -1, before);
            });
    AveragedPlane.push(planes, updater, rows, changes);
  }
}
