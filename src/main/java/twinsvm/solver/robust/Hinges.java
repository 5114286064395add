package twinsvm.solver.robust;

import java.util.Arrays;
import twinsvm.data.TwoClasses;
import twinsvm.math.Vectors;

/**
 * The loss sum_i cost_i max(0, 1 - margin_i) under a free bias, which moves margin i by sign_i. The
 * problems whose margins are worst cases share it.
 */
public record Hinges(double[] signs, double[] costs) {

  /** A slope below this share of the best constant's loss is 0 but for rounding. */
  private static final double FLAT_SLOPE = 1e-11;

  /** One hinge per row. */
  public static Hinges of(TwoClasses data, double cost) {
    double[] signs = Vectors.filled(data.rows().size(), -1);
    for (int row : data.positive().rows()) {
      signs[row] = 1;
    }
    return new Hinges(signs, Vectors.scaled(cost, data.weights()));
  }

  int size() {
    return signs.length;
  }

  /** The total when the bias grows by the shift. */
  double loss(double[] margins, double shift) {
    double loss = 0;
    for (int i = 0; i < margins.length; i++) {
      loss += costs[i] * Math.max(0, 1 - margins[i] - signs[i] * shift);
    }
    return loss;
  }

  /** The total of the best constant, which gives the costlier class its margin. */
  double lossOfConstant() {
    return 2 * Math.min(total(costs, 1), total(costs, -1));
  }

  /** The middle of the shifts that minimise the total. */
  double bestShift(double[] margins) {
    double[] kinks = new double[size()];
    Arrays.setAll(kinks, i -> signs[i] * (1 - margins[i]) + 0.0); // -0 and 0 are one kink
    double[] sorted = kinks.clone();
    Arrays.sort(sorted);
    double[] rises = new double[size()];
    for (int i = 0; i < kinks.length; i++) {
      rises[Arrays.binarySearch(sorted, kinks[i])] += costs[i];
    }
    double slope = -total(costs, 1);
    double flat = FLAT_SLOPE * lossOfConstant();
    int low = -1;
    int high = -1;
    while (slope <= flat && high + 1 < rises.length) {
      slope += rises[++high];
      low = low < 0 && slope >= -flat ? high : low;
    }
    return (sorted[low < 0 ? high : low] + sorted[high]) / 2;
  }

  /**
   * By hinge, a factor of at most 1 that makes the multipliers feasible for the dual: within their
   * costs, and of equal total in both classes.
   */
  double[] feasibleShares(double[] multipliers) {
    double[] capped = new double[size()];
    Arrays.setAll(capped, i -> Math.max(0, Math.min(costs[i], multipliers[i])));
    double positive = total(capped, 1);
    double negative = total(capped, -1);
    double common = Math.min(positive, negative);
    double[] shares = new double[size()];
    for (int i = 0; i < shares.length; i++) {
      double own = signs[i] > 0 ? positive : negative;
      shares[i] = capped[i] > 0 ? capped[i] / multipliers[i] * (common / own) : 0;
    }
    return shares;
  }

  private double total(double[] values, int sign) {
    double total = 0;
    for (int i = 0; i < values.length; i++) {
      total += signs[i] == sign ? values[i] : 0;
    }
    return total;
  }
}
