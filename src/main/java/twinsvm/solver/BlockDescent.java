package twinsvm.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import twinsvm.kernel.KernelMatrix;
import twinsvm.kernel.ScoreUpdater;
import twinsvm.math.Selection;
import twinsvm.math.Vectors;

/**
 * Block descent on the duals of several problems over one exact kernel, in memory linear in the
 * rows. Each round picks the rows with most to gain, descends on their own small kernel, and
 * updates every plane's scores from the same kernel tiles.
 */
final class BlockDescent {
  private static final String NAME = "block descent";
  private static final int MOST_PASSES = 2000;
  private static final int SWEEPS = 8;
  private static final int SMALLEST_BLOCK = 128;
  private static final int LARGEST_BLOCK = 1024;

  private final KernelMatrix kernel;
  private final Run run;
  private final int size;
  private final List<DualPlane> planes = new ArrayList<>();
  private final double[][] scores;
  private final double[][] gains;
  private final double[] gaps;
  private final SplittableRandom random;
  private final ScoreUpdater updater;

  BlockDescent(KernelMatrix kernel, List<Problem> problems, Run run) {
    this.kernel = kernel;
    this.run = run;
    size = kernel.size();
    random = run.random();
    for (Problem problem : problems) {
      planes.add(new DualPlane(problem, kernel, kernel.diagonal(), run.random()));
    }
    scores = new double[planes.size()][size];
    gains = new double[planes.size()][size];
    gaps = new double[planes.size()];
    updater = kernel.updater(allowedKernelError());
  }

  /** Errors in kernel values add up in a score like a random walk, scaled by the coefficients. */
  private double allowedKernelError() {
    double squares = 0;
    for (DualPlane plane : planes) {
      double sum = 0;
      for (int i = 0; i < size; i++) {
        double coefficient = plane.losses.typicalSlope(i) / plane.ridge;
        sum += coefficient * coefficient;
      }
      squares = Math.max(squares, sum);
    }
    return run.accuracy().isTight() ? 0 : 3 * run.accuracy().required() / Math.sqrt(squares);
  }

  List<Solution> solve() {
    double[][] start = planes.stream().map(plane -> plane.coefficients).toArray(double[][]::new);
    push(Vectors.range(0, size), start);
    int blockSize = Math.min(size, Math.max(SMALLEST_BLOCK, Math.min(LARGEST_BLOCK, size / 16)));
    double passes = 0;
    for (double gap = survey(); gap > run.accuracy().required(); gap = survey()) {
      run.progress(NAME, passes, gap);
      if (passes >= MOST_PASSES) {
        break;
      }
      descend(mostToGain(blockSize));
      passes += (double) blockSize / size;
    }
    List<Solution> solutions = new ArrayList<>();
    for (int p = 0; p < gaps.length; p++) {
      Convergence end =
          new Convergence(NAME, passes, gaps[p], gaps[p] <= run.accuracy().required());
      solutions.add(planes.get(p).solution(kernel, scores[p], end));
    }
    return solutions;
  }

  /** Finds each row's gain in each plane, and returns the largest gap. */
  private double survey() {
    run.workers()
        .forEach(
            gaps.length,
            p -> {
              DualPlane plane = planes.get(p);
              gaps[p] = plane.gap(scores[p]);
              for (int i = 0; i < size; i++) {
                gains[p][i] = plane.gain(i, scores[p][i]);
              }
            });
    return Arrays.stream(gaps).max().orElse(0);
  }

  /**
   * Draws rows with chances that follow the root of their gain. The very best rows are alike and of
   * one class, and a greedier draw takes several times the passes.
   */
  private int[] mostToGain(int count) {
    double[] priorities = new double[size];
    for (int p = 0; p < gaps.length; p++) {
      if (gaps[p] > run.accuracy().required() / 2) {
        Vectors.addScaled(priorities, gaps[p] / (Vectors.sum(gains[p]) + 1e-300), gains[p]);
      }
    }
    for (int i = 0; i < size; i++) {
      priorities[i] = Math.sqrt(priorities[i]) / random.nextDouble();
    }
    return Selection.largest(priorities, count);
  }

  private void descend(int[] rows) {
    double[][] block = kernel.block(rows);
    double[][] changes = new double[gaps.length][];
    run.workers()
        .forEach(
            gaps.length,
            p -> {
              DualPlane plane = planes.get(p);
              double[] before = Vectors.select(plane.coefficients, rows);
              plane.sweep(rows, block, Vectors.select(scores[p], rows), SWEEPS);
              changes[p] = Vectors.select(plane.coefficients, rows);
              Vectors.addScaled(changes[p], -1, before);
            });
    push(rows, changes);
  }

  /** Brings the scores up to date, skipping the rows that changed in no plane. */
  private void push(int[] rows, double[][] changes) {
    double[] moved = new double[rows.length];
    for (double[] change : changes) {
      Arrays.setAll(moved, k -> moved[k] + Math.abs(change[k]));
    }
    int[] used = Vectors.nonZero(moved);
    double[][] usedChanges = new double[changes.length][];
    Arrays.setAll(usedChanges, p -> Vectors.select(changes[p], used));
    Arrays.setAll(used, k -> rows[used[k]]);
    updater.add(used, usedChanges, scores);
  }
}
