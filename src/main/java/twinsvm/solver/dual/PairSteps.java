package twinsvm.solver.dual;

import twinsvm.kernel.KernelBlock;
import twinsvm.math.Vectors;
import twinsvm.solver.PiecewiseLoss.Kink;

/**
 * Minimises the dual over those rows of a block whose loss is two lines, as the hinge is:
 *
 * <pre>minimise over a:  1/2 a'Ka - sum_i kink_i a_i,   low_i <= a_i <= high_i,  sum(a) fixed</pre>
 *
 * <p>Each step moves weight between two rows, chosen by second-order information (Fan, Chen and
 * Lin, 2005, "Working set selection using second order information for training support vector
 * machines"). Between near rows such a step has little curvature, so it goes far where steps on
 * single coefficients are short.
 *
 * <p>It stops when the largest violation has fallen enough, or at a limit. A step costs O(b).
 */
final class PairSteps {
  /** The rest of the rows will move the block's scores again, so solving it closely is wasted. */
  private static final double VIOLATION_SHARE = 0.03;

  private static final int STEPS_PER_CHECK = 16;
  private static final int MAX_STEPS = 2000;

  /** Rounding may make the curvature between near rows 0 or negative. */
  private static final double MIN_CURVATURE = 1e-6;

  /** Puts a row that cannot move in some direction last. */
  private static final double BLOCKED = 1e100;

  private final KernelBlock block;
  private final double[] diagonal;
  private final double[] values;
  private final double[] kinks;
  private final double[] lows;
  private final double[] highs;
  private final double[] gradient;

  /** By row, 0 if its coefficient can rise, or fall, and otherwise {@link #BLOCKED}. */
  private final double[] noRise;

  private final double[] noFall;

  private PairSteps(
      DualPlane plane, int[] rows, KernelBlock block, double[] diagonal, double[] scores) {
    this.block = block;
    this.diagonal = diagonal;
    values = Vectors.select(plane.coefficients, rows);
    kinks = new double[rows.length];
    lows = values.clone();
    highs = values.clone();
    gradient = new double[rows.length];
    noRise = new double[rows.length];
    noFall = new double[rows.length];
    for (int k = 0; k < rows.length; k++) {
      Kink kink = plane.losses.onlyKink(rows[k]);
      if (kink != null) {
        kinks[k] = kink.score();
        lows[k] = -kink.rightSlope() / plane.ridge;
        highs[k] = -kink.leftSlope() / plane.ridge;
      }
      gradient[k] = scores[k] - kinks[k];
      set(k, values[k]);
    }
  }

  /** Moves the plane's coefficients on these rows, and their kernel scores. */
  static void take(
      DualPlane plane, int[] rows, KernelBlock block, double[] diagonal, double[] scores) {
    PairSteps steps = new PairSteps(plane, rows, block, diagonal, scores);
    steps.descend();
    for (int k = 0; k < rows.length; k++) {
      plane.coefficients[rows[k]] = steps.values[k];
      scores[k] = steps.gradient[k] + steps.kinks[k];
    }
  }

  private void descend() {
    double[] first = new double[values.length];
    double[] second = new double[values.length];
    double[] gains = new double[values.length];
    double goal = 0;
    for (int step = 0; step < MAX_STEPS; step++) {
      int rising = steepestRise();
      double level = gradient[rising] + noRise[rising];
      if (step % STEPS_PER_CHECK == 0) {
        double violation = steepestFall() - level;
        goal = step == 0 ? VIOLATION_SHARE * violation : goal;
        if (!(violation > Math.max(0, goal))) {
          return;
        }
      }
      block.copyRow(rising, first);
      writeGains(level, diagonal[rising], first, gains);
      int falling = largest(gains);
      if (!(gains[falling] > 0)) {
        return;
      }
      block.copyRow(falling, second);
      move(rising, falling, first, second);
    }
  }

  private void move(int rising, int falling, double[] first, double[] second) {
    double curvature =
        Math.max(MIN_CURVATURE, diagonal[rising] + diagonal[falling] - 2 * first[falling]);
    double roomUp = highs[rising] - values[rising];
    double roomDown = values[falling] - lows[falling];
    double change =
        Math.min((gradient[falling] - gradient[rising]) / curvature, Math.min(roomUp, roomDown));
    set(rising, change == roomUp ? highs[rising] : values[rising] + change);
    set(falling, change == roomDown ? lows[falling] : values[falling] - change);
    for (int k = 0; k < gradient.length; k++) {
      gradient[k] += change * (first[k] - second[k]);
    }
  }

  private void set(int k, double value) {
    values[k] = value;
    noRise[k] = value < highs[k] ? 0 : BLOCKED;
    noFall[k] = value > lows[k] ? 0 : BLOCKED;
  }

  private int steepestRise() {
    int best = 0;
    double lowest = Double.POSITIVE_INFINITY;
    for (int k = 0; k < gradient.length; k++) {
      double slope = gradient[k] + noRise[k];
      if (slope < lowest) {
        lowest = slope;
        best = k;
      }
    }
    return best;
  }

  private double steepestFall() {
    double highest = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < gradient.length; k++) {
      double slope = gradient[k] - noFall[k];
      highest = slope > highest ? slope : highest;
    }
    return highest;
  }

  /** Twice what each row would gain as the partner, without bounds; negative if it cannot be. */
  private void writeGains(double level, double own, double[] row, double[] gains) {
    for (int k = 0; k < gains.length; k++) {
      double difference = gradient[k] - noFall[k] - level;
      gains[k] =
          difference
              * Math.abs(difference)
              / (Math.abs(own + diagonal[k] - 2 * row[k]) + MIN_CURVATURE);
    }
  }

  private static int largest(double[] values) {
    int best = 0;
    double highest = values[0];
    for (int k = 1; k < values.length; k++) {
      if (values[k] > highest) {
        highest = values[k];
        best = k;
      }
    }
    return best;
  }
}
