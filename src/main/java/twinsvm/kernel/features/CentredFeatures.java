package twinsvm.kernel.features;

import java.util.Arrays;
import twinsvm.data.Group;
import twinsvm.data.Rows;
import twinsvm.kernel.Plane;
import twinsvm.math.Vectors;

/** Features less their mean over a group of rows. That cancels the bias, whose column is 0. */
public final class CentredFeatures extends Features {
  /** Wider linear features must stay linear features, which have solvers of their own. */
  private static final int WIDEST_DENSE = 1000;

  private final Features plain;
  private final double[] mean;

  private CentredFeatures(Features plain, Group group) {
    super(plain.rows(), 0, plain.workers());
    this.plain = plain;
    mean = plain.sum(group.averaged().spread(rows().size()));
    mean[mean.length - 1] = plain.bias();
  }

  /** No row is copied or filled in, and planes apply to new rows as they are. */
  public static Features of(Features plain, Group group) {
    Rows rows = plain.rows();
    if (!(plain instanceof LinearFeatures) || (rows.isDense() && rows.width() <= WIDEST_DENSE)) {
      return new CentredFeatures(plain, group);
    }
    double[][] values = new double[rows.size()][];
    int[][] indices = new int[rows.size()][];
    Arrays.setAll(values, rows::values);
    Arrays.setAll(indices, rows::indices);
    Rows centred = Rows.sparse(values, indices, rows.storedMean(group));
    return new LinearFeatures(centred, 0, plain.workers());
  }

  @Override
  public int width() {
    return mean.length;
  }

  @Override
  public double[] scores(double[] z) {
    return Vectors.shifted(plain.scores(z), -Vectors.dot(mean, z));
  }

  @Override
  public double[] sum(double[] factors) {
    double[] sum = plain.sum(factors);
    Vectors.addScaled(sum, -Vectors.sum(factors), mean);
    sum[sum.length - 1] = 0;
    return sum;
  }

  @Override
  public void copyRows(int[] which, int first, int count, double[][] out) {
    plain.copyRows(which, first, count, out);
    for (int k = 0; k < count; k++) {
      Vectors.addScaled(out[k], -1, mean);
    }
  }

  /** Nystrom features have a quicker Gram matrix of their own, which differs by rank two. */
  @Override
  public void addGram(double[] weights, double[][] lower) {
    if (!(plain instanceof NystromFeatures nystrom && nystrom.wellConditioned)) {
      super.addGram(weights, lower);
      return;
    }
    plain.addGram(weights, lower);
    double[] sum = plain.sum(weights);
    double total = Vectors.sum(weights);
    for (int i = 0; i < mean.length; i++) {
      Vectors.addScaled(lower[i], total * mean[i] - sum[i], mean, i + 1);
      Vectors.addScaled(lower[i], -mean[i], sum, i + 1);
    }
  }

  @Override
  public Plane plane(double[] z) {
    Plane plane = plain.plane(z);
    return plane.withOffset(plane.offset() - Vectors.dot(mean, z));
  }

  @Override
  public double length(double[] z) {
    return plain.length(z);
  }
}
