package twinsvm.data;

import java.util.Arrays;
import twinsvm.data.Pass.Task;
import twinsvm.math.Vectors;

/**
 * The weighted mean of the stored entries of some rows, taken in one pass.
 *
 * @param weight the total weight of those rows
 */
public record Mean(double[] point, double weight) {

  /** The mean over a group from each shard. */
  public static <B extends WeightedRows> Mean of(Sums<B> data, Task<B, Group> group) {
    double[] sums = data.run(Pass.sum(shard -> sums(shard.rows(), group.on(shard))));
    int width = sums.length - 1;
    double[] point = Vectors.scaled(1 / sums[width], Arrays.copyOf(sums, width));
    return new Mean(point, sums[width]);
  }

  private static double[] sums(Rows rows, Group group) {
    double[] sums = new double[rows.width() + 1];
    rows.addStored(0, group.spread(rows.size()), sums);
    sums[rows.width()] = group.totalWeight();
    return sums;
  }
}
