package twinsvm.kernel;

import java.io.Serializable;
import java.util.List;
import twinsvm.data.Rows;
import twinsvm.math.Products;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;

/**
 * Explicit features, whose last column is the bias. Solvers see them only through sums over blocks
 * of rows, so the rows may be cached, recomputed or held elsewhere.
 */
public abstract non-sealed class Features implements FeatureMap {
  private static final int MOST_SHARDS = 8;
  private static final int ROWS_PER_UPDATE = 48;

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
