package twinsvm.solver.robust;

import java.util.Arrays;
import twinsvm.math.Vectors;

/**
 * The dual variables of some groups, and sequential minimal optimisation on them. A step raises one
 * coefficient and lowers another by as much. It gains if the first row's residual, its sign less
 * its score, is the larger.
 *
 * @param room by group, what its coefficients' sizes leave of its budget
 * @param coefficients by row; each is 0 or has its group's sign
 * @param scores by row, without the bias
 */
record PairBlock(
    int[][] groups, double[] signs, double[] room, double[] coefficients, double[] scores) {

  /** Bounds the steps on one block, so that no block is solved far beyond the others. */
  private static final int MAX_STEPS_PER_GROUP = 8;

  /** Descent ends at this share of its first violation, since other blocks will move the scores. */
  private static final double VIOLATION_REDUCTION = 0.1;

  /** Keeps the step finite for two identical rows. */
  private static final double MIN_CURVATURE = 1e-12;

  /** A group's violations of the optimality conditions. It is mutable, so that it can be reused. */
  static final class Violations {
    /** The largest residual of a row that can rise, and the smallest of one that can fall. */
    double rise;

    double fall;

    /** The gain in moving budget within the group, which a full budget does not prevent. */
    double inner;

    private int rising;
    private int falling;
  }

  void findViolations(int group, Violations out) {
    double sign = signs[group];
    double least = Double.POSITIVE_INFINITY;
    double mostUsed = Double.NEGATIVE_INFINITY;
    int growing = 0;
    int shrinking = 0;
    for (int row : groups[group]) {
      double margin = sign * scores[row];
      if (margin < least) {
        least = margin;
        growing = row;
      }
      if (margin > mostUsed && coefficients[row] != 0) {
        mostUsed = margin;
        shrinking = row;
      }
    }
    double grow = room[group] > 0 ? 1 - least : Double.NEGATIVE_INFINITY;
    out.rise = sign > 0 ? grow : mostUsed - 1;
    out.fall = sign > 0 ? 1 - mostUsed : -grow;
    out.inner = mostUsed - least;
    out.rising = sign > 0 ? growing : shrinking;
    out.falling = sign > 0 ? shrinking : growing;
  }

  void descend(double[][] kernel) {
    Violations[] all = new Violations[groups.length];
    Arrays.setAll(all, g -> new Violations());
    double[] diagonal = new double[kernel.length];
    Arrays.setAll(diagonal, i -> kernel[i][i]);
    double goal = 0;
    for (int step = 0; step < MAX_STEPS_PER_GROUP * groups.length; step++) {
      int up = 0;
      int within = 0;
      double fall = Double.POSITIVE_INFINITY;
      for (int g = 0; g < all.length; g++) {
        findViolations(g, all[g]);
        up = all[g].rise > all[up].rise ? g : up;
        within = all[g].inner > all[within].inner ? g : within;
        fall = Math.min(fall, all[g].fall);
      }
      double outer = all[up].rise - fall;
      double violation = Math.max(outer, all[within].inner);
      if (!(violation > goal)) {
        return;
      }
      goal = step == 0 ? VIOLATION_REDUCTION * violation : goal;
      if (all[within].inner > outer) {
        move(within, within, all, kernel);
      } else {
        move(up, partner(all[up], all, kernel[all[up].rising], diagonal), all, kernel);
      }
    }
  }

  /** The group whose falling row gains most with the rising one, to second order. */
  private static int partner(
      Violations up, Violations[] all, double[] kernelRow, double[] diagonal) {
    int best = 0;
    double most = -1;
    for (int g = 0; g < all.length; g++) {
      double slope = up.rise - all[g].fall;
      if (slope > 0) {
        int j = all[g].falling;
        double gain =
            slope
                * slope
                / Math.max(MIN_CURVATURE, diagonal[up.rising] + diagonal[j] - 2 * kernelRow[j]);
        best = gain > most ? g : best;
        most = gain > most ? gain : most;
      }
    }
    return best;
  }

  private void move(int up, int down, Violations[] all, double[][] kernel) {
    int i = all[up].rising;
    int j = all[down].falling;
    double slope = signs[up] - scores[i] - (signs[down] - scores[j]);
    double step = slope / Math.max(MIN_CURVATURE, kernel[i][i] + kernel[j][j] - 2 * kernel[i][j]);
    double unlimited = Double.POSITIVE_INFINITY;
    step = Math.min(step, signs[up] < 0 ? -coefficients[i] : up == down ? unlimited : room[up]);
    step = Math.min(step, signs[down] > 0 ? coefficients[j] : up == down ? unlimited : room[down]);
    coefficients[i] += step;
    coefficients[j] -= step;
    if (up != down) {
      room[up] -= signs[up] * step;
      room[down] += signs[down] * step;
    }
    Vectors.addScaled(scores, step, kernel[i]);
    Vectors.addScaled(scores, -step, kernel[j]);
  }
}
