package twinsvm.solver;

import twinsvm.math.Workers;
import twinsvm.solver.PiecewiseLoss.Local;

/**
 * The row side of the augmented Lagrangian: each kink is rounded over some width of scores, and a
 * multiplier per row makes up for the rounding. Newton's method sees only sums over blocks of rows.
 */
final class SmoothedLosses {
  private static final int BLOCK = 4096;
  private static final double NARROWEST = 1e-7;

  final double[] slopes;
  final double[] curvatures;
  private final RowLosses losses;
  private final Workers workers;
  private final double[] multipliers;

  /** The envelope's step per unit of width; 0 for a smooth row. */
  private final double[] softness;

  private final double leastWidth;
  private double width;

  /** The exact losses' total, and the rows' part of the duality gap. */
  record Totals(double loss, double gap) {}

  /** The first and second derivative along a line. */
  record Derivatives(double slope, double curvature) {}

  /** The first width is the given share of the typical distance from a zero score to a kink. */
  SmoothedLosses(RowLosses losses, double[] multipliers, double share, Workers workers) {
    this.losses = losses;
    this.workers = workers;
    this.multipliers = multipliers.clone();
    slopes = new double[losses.size()];
    curvatures = new double[losses.size()];
    softness = new double[losses.size()];
    double distance = 0;
    int kinked = 0;
    for (int i = 0; i < softness.length; i++) {
      double jump = losses.largestJump(i);
      if (jump > 0) {
        softness[i] = 1 / jump;
        distance += losses.distanceToKink(i, 0);
        kinked++;
      }
    }
    double scale = distance > 0 ? distance / kinked : 1;
    width = share * scale;
    leastWidth = NARROWEST * scale;
  }

  /** Sets {@link #slopes} and {@link #curvatures} for these scores. */
  Totals evaluate(double[] scores) {
    double[] sums =
        workers.sumRanges(scores.length, BLOCK, 2, (from, to, sum) -> add(scores, from, to, sum));
    return new Totals(sums[0], sums[1]);
  }

  private void add(double[] scores, int from, int to, double[] sum) {
    Local local = new Local();
    for (int i = from; i < to; i++) {
      smooth(i, scores[i], local);
      slopes[i] = local.slope;
      curvatures[i] = local.curvature;
      sum[0] += losses.value(i, scores[i]);
      if (softness[i] > 0) {
        sum[1] += losses.gap(i, scores[i], local.slope);
      }
    }
  }

  /** The derivatives of the smoothed total at scores + step direction. */
  Derivatives along(double[] scores, double[] direction, double step) {
    double[] sums =
        workers.sumRanges(
            scores.length,
            BLOCK,
            2,
            (from, to, sum) -> {
              Local local = new Local();
              for (int i = from; i < to; i++) {
                smooth(i, scores[i] + step * direction[i], local);
                sum[0] += local.slope * direction[i];
                sum[1] += local.curvature * direction[i] * direction[i];
              }
            });
    return new Derivatives(sums[0], sums[1]);
  }

  /** Ends a round: the current slopes become the multipliers, and the width shrinks. */
  void tighten(double factor) {
    System.arraycopy(slopes, 0, multipliers, 0, slopes.length);
    width = Math.max(leastWidth, width * factor);
  }

  private void smooth(int row, double score, Local out) {
    double step = width * softness[row];
    losses.envelope(row, score + step * multipliers[row], step, out);
  }
}
