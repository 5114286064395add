package twinsvm.solver.newton;

import twinsvm.math.Workers;
import twinsvm.solver.PiecewiseLoss.Local;
import twinsvm.solver.RowLosses;

/**
 * The losses' part of the augmented Lagrangian: each row's Moreau envelope, shifted by the row's
 * multiplier. Newton's method sees only sums over the rows.
 */
public final class SmoothedLosses {

  /** Rows per parallel task. It is fixed, so that sums do not depend on the thread count. */
  private static final int ROWS_PER_TASK = 4096;

  public final double[] slopes;
  public final double[] curvatures;
  public final double[] multipliers;
  private final RowLosses losses;
  private final Workers workers;

  /** The envelope's step per unit of width; 0 for a smooth row. */
  private final double[] softness;

  /** The exact losses' total, and the rows' part of the duality gap. */
  public record Totals(double loss, double gap) {}

  /** The first and second derivative along a line. */
  public record Derivatives(double slope, double curvature) {}

  public SmoothedLosses(RowLosses losses, double[] multipliers, Workers workers) {
    this.losses = losses;
    this.workers = workers;
    this.multipliers = multipliers.clone();
    slopes = new double[losses.size()];
    curvatures = new double[losses.size()];
    softness = new double[losses.size()];
    for (int i = 0; i < softness.length; i++) {
      double jump = losses.largestJump(i);
      softness[i] = jump > 0 ? 1 / jump : 0;
    }
  }

  /** Sets {@link #slopes} and {@link #curvatures} for these scores. */
  public Totals evaluate(double[] scores, double width) {
    double[] sums =
        workers.sumRanges(
            scores.length, ROWS_PER_TASK, 2, (from, to, sum) -> add(scores, width, from, to, sum));
    return new Totals(sums[0], sums[1]);
  }

  private void add(double[] scores, double width, int from, int to, double[] sum) {
    Local local = new Local();
    for (int i = from; i < to; i++) {
      smooth(i, scores[i], width, local);
      slopes[i] = local.slope;
      curvatures[i] = local.curvature;
      sum[0] += losses.value(i, scores[i]);
      if (softness[i] > 0) {
        sum[1] += losses.gap(i, scores[i], local.slope);
      }
    }
  }

  /** The derivatives of the smoothed total at scores + step direction. */
  public Derivatives along(double[] scores, double[] direction, double step, double width) {
    double[] sums =
        workers.sumRanges(
            scores.length,
            ROWS_PER_TASK,
            2,
            (from, to, sum) -> {
              Local local = new Local();
              for (int i = from; i < to; i++) {
                smooth(i, scores[i] + step * direction[i], width, local);
                sum[0] += local.slope * direction[i];
                sum[1] += local.curvature * direction[i] * direction[i];
              }
            });
    return new Derivatives(sums[0], sums[1]);
  }

  /** Ends a round: the current slopes become the multipliers. */
  public void settle() {
    System.arraycopy(slopes, 0, multipliers, 0, slopes.length);
  }

  private void smooth(int row, double score, double width, Local out) {
    double step = width * softness[row];
    losses.envelope(row, score + step * multipliers[row], step, out);
  }
}
