package twinsvm.bridge.study;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Ranks from 1 for the least value. Equal values share the mean of their ranks.
 *
 * @param ties the sum of t^3 - t over the groups of t equal values
 */
record MidRanks(double[] ranks, double ties) {

  static MidRanks of(double[] values) {
    int[] order =
        IntStream.range(0, values.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> values[i]))
            .mapToInt(i -> i)
            .toArray();
    double[] ranks = new double[values.length];
    double ties = 0;
    int to = 0;
    for (int from = 0; from < order.length; from = to) {
      to = from + 1;
      while (to < order.length && values[order[to]] == values[order[from]]) {
        to++;
      }
      for (int k = from; k < to; k++) {
        ranks[order[k]] = (from + 1 + to) / 2.0;
      }
      ties += Math.pow(to - from, 3) - (to - from);
    }
    return new MidRanks(ranks, ties);
  }

  /** To ten decimals, so that the order of a sum cannot break a tie. */
  static double rounded(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).setScale(10, RoundingMode.HALF_EVEN).doubleValue()
        : value;
  }
}
