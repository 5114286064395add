package twinsvm.data;

import java.util.Arrays;
import twinsvm.math.Vectors;

/**
 * By column, the statistics of some rows' stored entries.
 *
 * @param variances weighted, with the total weight as the divisor
 * @param ranges the largest entry less the smallest
 */
public record ColumnMoments(double[] means, double[] variances, double[] ranges) {

  public static ColumnMoments of(Rows rows, Group group) {
    int width = rows.width();
    double[] means = rows.storedMean(group);
    double[] variances = new double[width];
    double[] least = Vectors.filled(width, Double.POSITIVE_INFINITY);
    double[] most = Vectors.filled(width, Double.NEGATIVE_INFINITY);
    double[] storedShare = new double[width];
    int[] storedRows = new int[width];
    double[] shares = group.averaged().weights();
    for (int k = 0; k < shares.length; k++) {
      double[] values = rows.values(group.rows()[k]);
      int[] columns = rows.indices(group.rows()[k]);
      for (int e = 0; e < values.length; e++) {
        int j = columns[e];
        variances[j] += shares[k] * (values[e] - means[j]) * (values[e] - means[j]);
        least[j] = Math.min(least[j], values[e]);
        most[j] = Math.max(most[j], values[e]);
        storedShare[j] += shares[k];
        storedRows[j]++;
      }
    }
    double[] ranges = new double[width];
    for (int j = 0; j < width; j++) {
      boolean zeros = storedRows[j] < shares.length;
      ranges[j] = zeros ? Math.max(most[j], 0) - Math.min(least[j], 0) : most[j] - least[j];
      variances[j] += zeros ? Math.max(0, 1 - storedShare[j]) * means[j] * means[j] : 0;
      variances[j] = ranges[j] == 0 ? 0 : variances[j];
    }
    return new ColumnMoments(means, variances, ranges);
  }

  /** By column, the standard deviation with one row less in the divisor. */
  public static double[] deviations(Rows rows, Group group) {
    double total = group.totalWeight();
    double correction = total / Group.degreesOfFreedom(total, group.size());
    return Arrays.stream(of(rows, group).variances).map(v -> Math.sqrt(correction * v)).toArray();
  }
}
