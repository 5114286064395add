package twinsvm.method.regression;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import twinsvm.kernel.features.Features;
import twinsvm.math.Products;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.solver.Quadratic;

/**
 * A multiple of J = sum over clusters of the mean of (phi(x) - phi(v)) (phi(x) - phi(v))', where v
 * is the cluster's mean input. The features' rows are the members, followed by each cluster's v.
 */
final class ClusterScatter implements Quadratic {
  private static final int SHARDS = 4;
  private static final int ROWS_AT_ONCE = 48;

  private final Features phi;
  private final Workers workers;

  /** By member, the row of its v. */
  private final int[] means;

  private final double[] weights;

  /** The lower triangle, once a solver has asked for it. */
  private volatile double @Nullable [][] matrix;

  ClusterScatter(Features phi, int[][] clusters, double multiple, Workers workers) {
    this.phi = phi;
    this.workers = workers;
    means = new int[phi.rows().size() - clusters.length];
    weights = new double[means.length];
    for (int c = 0; c < clusters.length; c++) {
      for (int member : clusters[c]) {
        means[member] = means.length + c;
        weights[member] = multiple / clusters[c].length;
      }
    }
  }

  @Override
  public double[] times(double[] z) {
    double[][] lower = matrix;
    if (lower != null) {
      double[] product = new double[z.length];
      for (int i = 0; i < z.length; i++) {
        product[i] += Vectors.dot(lower[i], z, i + 1);
        Vectors.addScaled(product, z[i], lower[i], i);
      }
      return product;
    }
    double[] scores = phi.scores(z);
    double[] factors = new double[scores.length];
    for (int i = 0; i < means.length; i++) {
      factors[i] = weights[i] * (scores[i] - scores[means[i]]);
      factors[means[i]] -= factors[i];
    }
    return phi.sum(factors);
  }

  @Override
  public void addTo(double[][] lower) {
    add(matrix(), lower);
  }

  private synchronized double[][] matrix() {
    double[][] known = matrix;
    if (known == null) {
      int length = Math.max(4096, Workers.pieces(means.length, SHARDS));
      List<double[][]> parts =
          workers.map(
              Workers.pieces(means.length, length),
              s -> sum(s * length, Math.min(means.length, (s + 1) * length)));
      known = parts.get(0);
      for (double[][] part : parts.subList(1, parts.size())) {
        add(part, known);
      }
      matrix = known;
    }
    return known;
  }

  private double[][] sum(int from, int to) {
    double[][] lower = Products.triangle(phi.width());
    double[][] deviations = new double[ROWS_AT_ONCE][phi.width()];
    double[][] centres = new double[ROWS_AT_ONCE][phi.width()];
    for (int first = from; first < to; first += ROWS_AT_ONCE) {
      workers.checkStop();
      int count = Math.min(ROWS_AT_ONCE, to - first);
      phi.copyRows(Vectors.range(first, first + count), 0, count, deviations);
      phi.copyRows(means, first, count, centres);
      for (int k = 0; k < count; k++) {
        Vectors.addScaled(deviations[k], -1, centres[k]);
      }
      Products.addOuterProducts(
          lower,
          lower.length,
          deviations,
          Arrays.copyOfRange(weights, first, first + count),
          count);
    }
    return lower;
  }

  private static void add(double[][] source, double[][] target) {
    for (int i = 0; i < target.length; i++) {
      Vectors.addScaled(target[i], 1, source[i], i + 1);
    }
  }
}
