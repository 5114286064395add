package twinsvm.kernel.features;

import java.io.Serializable;
import java.util.List;
import twinsvm.data.Rows;
import twinsvm.kernel.FeatureMap;
import twinsvm.kernel.Plane;
import twinsvm.math.Products;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;

/**
 * Explicit features, whose last column is the bias. Solvers see them only through sums over blocks
 * of rows, so the rows may be cached, recomputed or held elsewhere.
 */
public abstract class Features implements FeatureMap {
  private static final int MOST_SHARDS = 8;
  private static final int ROWS_PER_UPDATE = 96;

  private final Rows rows;
  private final double bias;
  private final Workers workers;

  /** Makes one feature map on any rows, and can travel to where they are. */
  public interface Recipe extends Serializable {
    Features on(Rows rows, Workers workers);
  }

  protected Features(Rows rows, double bias, Workers workers) {
    this.rows = rows;
    this.bias = bias;
    this.workers = workers;
  }

  @Override
  public final Rows rows() {
    return rows;
  }

  @Override
  public final double bias() {
    return bias;
  }

  protected final Workers workers() {
    return workers;
  }

  /** The number of features, with the bias. */
  public abstract int width();

  /** The score z . phi(x) of every training row. */
  public abstract double[] scores(double[] z);

  /** The sum of phi(x) times the row's factor. */
  public abstract double[] sum(double[] factors);

  /** Sets out[k] to phi of row which[first + k], for k below the count. */
  public abstract void copyRows(int[] which, int first, int count, double[][] out);

  /**
   * For each row i of a range, the sum over its edges e of weights[i][e] (phi(i) -
   * phi(adjacent[i][e])). A linear map at the end of phi is applied once a row, not once an edge.
   */
  public final double[][] differences(int from, int to, int[][] adjacent, double[][] weights) {
    double[][] own = new double[to - from][width()];
    copyUnmapped(Vectors.range(from, to), 0, own.length, own);
    double[][] sums = new double[own.length][width()];
    double[][] batch = new double[ROWS_PER_UPDATE][width()];
    for (int i = from; i < to; i++) {
      for (int first = 0; first < adjacent[i].length; first += batch.length) {
        int count = Math.min(batch.length, adjacent[i].length - first);
        copyUnmapped(adjacent[i], first, count, batch);
        for (int e = 0; e < count; e++) {
          addDifference(sums[i - from], weights[i][first + e], own[i - from], batch[e]);
        }
      }
      workers.checkStop();
    }
    map(sums, sums.length);
    return sums;
  }

  private static void addDifference(double[] sum, double weight, double[] a, double[] b) {
    for (int j = 0; j < sum.length; j++) {
      sum[j] += weight * (a[j] - b[j]);
    }
  }

  /** As {@link #copyRows}, but before {@link #map}. */
  void copyUnmapped(int[] which, int first, int count, double[][] out) {
    copyRows(which, first, count, out);
  }

  /** Applies the linear map that ends phi, if it has one, in place to the first count rows. */
  void map(double[][] unmapped, int count) {}

  /** The function z . phi(x), for rows not yet seen. */
  public abstract Plane plane(double[] z);

  /** The norm of that plane in the kernel's own space, without the bias. */
  public abstract double length(double[] z);

  /** This map, with the same coordinates, for other rows. */
  public Recipe recipe() {
    throw new IllegalStateException(getClass().getSimpleName() + " need all rows in one place");
  }

  /** The lower triangle of the sum of phi(x) phi(x)' times the row's weight, which may be 0. */
  public final double[][] gram(double[] weights) {
    double[][] lower = Products.triangle(width());
    addGram(weights, lower);
    return lower;
  }

  /** Adds {@link #gram} to a triangle made by {@link Products#triangle}. */
  public void addGram(double[] weights, double[][] lower) {
    int[] used = Vectors.nonZero(weights);
    double[] usedWeights = Vectors.select(weights, used);
    int shards = Math.min(width() > 1500 ? 2 : MOST_SHARDS, Workers.pieces(used.length, 4096));
    List<double[][]> parts =
        workers.map(
            shards,
            s -> {
              double[][] part = s == 0 ? lower : Products.triangle(width());
              int from = (int) ((long) used.length * s / shards);
              int to = (int) ((long) used.length * (s + 1) / shards);
              addOuterProducts(used, usedWeights, from, to, part);
              return part;
            });
    for (int s = 1; s < shards; s++) {
      for (int i = 0; i < lower.length; i++) {
        Vectors.addScaled(lower[i], 1, parts.get(s)[i]);
      }
    }
  }

  /** Adds weights[k] times the outer product of row which[k], for k in a range. */
  protected void addOuterProducts(
      int[] which, double[] weights, int from, int to, double[][] lower) {
    double[][] batch = new double[Math.min(ROWS_PER_UPDATE, to - from)][width()];
    double[] batchWeights = new double[batch.length];
    for (int first = from; first < to; first += batch.length) {
      workers.checkStop();
      int count = Math.min(batch.length, to - first);
      copyRows(which, first, count, batch);
      System.arraycopy(weights, first, batchWeights, 0, count);
      Products.addOuterProducts(lower, width(), batch, batchWeights, count);
    }
  }
}
