package twinsvm.kernel;

import org.jspecify.annotations.Nullable;
import twinsvm.data.Rows;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;

/**
 * The kernel trick: the kernel among the training rows, computed on demand. Its entries leave out
 * the bias, which solvers add as bias^2.
 */
public final class KernelMatrix implements FeatureMap {
  private static final int DIAGONAL_BLOCK = 32;

  private final KernelFunction kernel;
  private final Rows rows;
  private final double bias;
  private final Workers workers;
  private final long cacheBytes;
  private volatile @Nullable Columns columns;
  private volatile double @Nullable [] diagonal;

  /** The matrix and the features made from it may keep up to cacheBytes of kernel values. */
  public KernelMatrix(
      KernelFunction kernel, Rows rows, double bias, Workers workers, long cacheBytes) {
    this.kernel = kernel;
    this.rows = rows;
    this.bias = bias;
    this.workers = workers;
    this.cacheBytes = cacheBytes;
  }

  public KernelFunction kernel() {
    return kernel;
  }

  @Override
  public Rows rows() {
    return rows;
  }

  @Override
  public double bias() {
    return bias;
  }

  public int size() {
    return rows.size();
  }

  public Workers workers() {
    return workers;
  }

  public long cacheBytes() {
    return cacheBytes;
  }

  /** The kernel among some of the rows. */
  public KernelMatrix select(int[] which) {
    return new KernelMatrix(kernel, rows.select(which), bias, workers, cacheBytes);
  }

  /** The kernel of each row with itself. The array is shared. */
  public double[] diagonal() {
    double[] known = diagonal;
    if (known != null) {
      return known;
    }
    double[] values = Vectors.filled(size(), 1);
    if (!(kernel instanceof RadialKernel)) {
      workers.forRanges(
          size(),
          DIAGONAL_BLOCK,
          (from, to) -> {
            double[][] block = block(Vectors.range(from, to));
            for (int i = from; i < to; i++) {
              values[i] = block[i - from][i - from];
            }
          });
    }
    diagonal = values;
    return values;
  }

  public double[] row(int row) {
    double[] values = new double[size()];
    columns().fill(rows, new int[] {row}, 0, 1, new double[][] {values});
    return values;
  }

  /** The square of kernel values among the chosen rows. */
  public double[][] block(int[] which) {
    return new Columns(kernel, rows.select(which), workers).matrix(rows, which, workers);
  }

  /** The product of the matrix with a vector. */
  public double[] times(double[] coefficients) {
    int[] used = Vectors.nonZero(coefficients);
    double[][] product = new double[1][size()];
    updater(0).add(used, new double[][] {Vectors.select(coefficients, used)}, product);
    return product[0];
  }

  /** An updater whose kernel values may be off by the given error, if that makes it faster. */
  public ScoreUpdater updater(double allowedError) {
    if (kernel instanceof RadialKernel radial
        && new FloatKernel(radial).suits(rows, allowedError)) {
      return new FloatUpdater(radial, rows, workers, cacheBytes);
    }
    return new DoubleUpdater(this, columns());
  }

  private Columns columns() {
    Columns known = columns;
    if (known == null) {
      known = new Columns(kernel, rows, workers);
      columns = known;
    }
    return known;
  }
}
