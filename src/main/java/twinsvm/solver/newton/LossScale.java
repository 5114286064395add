package twinsvm.solver.newton;

import java.io.Serializable;
import twinsvm.solver.RowLosses;

/**
 * The totals over a problem's rows that give Newton's method its units.
 *
 * @param distance from a score of 0 to the nearest kink, summed over the rows that have one
 * @param kinked the number of those rows
 * @param pull the size of the linear terms
 */
public record LossScale(double distance, long kinked, double pull) implements Serializable {
  private static final long serialVersionUID = 1;

  /** The precision of the typical distance, far coarser than the rounding error of its sum. */
  private static final int KEPT_BITS = 20;

  public static LossScale of(RowLosses losses) {
    double distance = 0;
    int kinked = 0;
    for (int i = 0; i < losses.size(); i++) {
      if (losses.largestJump(i) > 0) {
        distance += losses.distanceToKink(i, 0);
        kinked++;
      }
    }
    return new LossScale(distance, kinked, losses.pull());
  }

  public LossScale plus(LossScale other) {
    return new LossScale(distance + other.distance, kinked + other.kinked, pull + other.pull);
  }

  /**
   * At the start, rows often lie exactly one width from a kink. Dropping digits keeps the order of
   * the sum from deciding their piece, so that any split into shards takes the same steps.
   */
  double typicalDistance() {
    double mean = distance > 0 ? distance / (double) kinked : 1;
    int shift = KEPT_BITS - Math.getExponent(mean);
    return Math.scalb(Math.rint(Math.scalb(mean, shift)), -shift);
  }
}
