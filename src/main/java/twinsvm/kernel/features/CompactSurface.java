package twinsvm.kernel.features;

import java.util.Arrays;
import java.util.Optional;
import twinsvm.data.Group;
import twinsvm.data.Rows;
import twinsvm.kernel.KernelMatrix;
import twinsvm.kernel.Plane;
import twinsvm.kernel.RadialKernel;
import twinsvm.math.Cholesky;
import twinsvm.math.Memory;
import twinsvm.math.Products;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;

/**
 * A surface in fewer coordinates, where some of its basis rows span the others. With psi the
 * Nystrom coordinates on those and R R' the sum of psi psi' over the whole basis, the features R'
 * psi(x) have the same dot products as K(x, basis). So every problem has the same solution on both.
 */
public final class CompactSurface extends Features {
  /** A smaller basis costs too little to be worth it. */
  private static final int SMALLEST_BASIS = 300;

  /** Below this, a residual is rounding error. */
  private static final double LEAST_RESIDUAL = 1e-10;

  private static final double MOST_BYTES = 256e6;
  private static final int ROWS_AT_ONCE = 48;

  private final Features nystrom;
  private final double[][] root;
  private final LinearFeatures mapped;

  private CompactSurface(Features nystrom, double[][] root) {
    super(nystrom.rows(), nystrom.bias(), nystrom.workers());
    this.nystrom = nystrom;
    this.root = root;
    double[][] values = new double[rows().size()][];
    workers().forRanges(values.length, ROWS_AT_ONCE, (from, to) -> map(from, to, values));
    mapped = new LinearFeatures(Rows.dense(values, root.length), bias(), workers());
  }

  /**
   * Empty unless half the basis spans the rest to within the residual, a squared distance in the
   * space of a radial kernel.
   */
  public static Optional<Features> of(KernelMatrix training, Group basis, double residual) {
    if (basis.size() < SMALLEST_BASIS
        || residual < LEAST_RESIDUAL
        || !(training.kernel() instanceof RadialKernel)) {
      return Optional.empty();
    }
    // The features are held in memory. The cap must not depend on the heap, or the model would.
    int cap = (int) Math.min(basis.size() / 2.0, MOST_BYTES / 8 / training.size());
    Pivots pivots = Pivots.choose(training, basis.rows(), residual, cap);
    if (pivots.residual() > residual) {
      return Optional.empty();
    }
    Memory.require(
        8.0 * training.size() * pivots.rows().length,
        "A basis of " + basis.size() + " rows",
        "Lower -landmarks");
    KernelMatrix uncached =
        new KernelMatrix(
            training.kernel(), training.rows(), training.bias(), training.workers(), 0);
    Features nystrom = NystromFeatures.of(uncached, pivots.rows());
    double[][] gram = nystrom.gram(basis.spread(training.size()));
    return Optional.of(
        new CompactSurface(nystrom, root(gram, nystrom.width() - 1, training.workers())));
  }

  /** With S^-1 = M M', the matrix R = S M has R R' = S. */
  private static double[][] root(double[][] lower, int size, Workers workers) {
    double[][] inverse = Cholesky.of(Arrays.copyOf(lower, size), workers).inverseFactor(workers);
    int[] all = Vectors.range(0, size);
    double[][] product = new double[size][size];
    workers.forEach(
        size,
        i -> {
          double[] row = new double[size];
          Arrays.setAll(row, j -> lower[Math.max(i, j)][Math.min(i, j)]);
          Products.addRows(product[i], row, inverse, all, size, size);
        });
    return product;
  }

  private void map(int from, int to, double[][] values) {
    double[][] psi = new double[to - from][nystrom.width()];
    nystrom.copyRows(Vectors.range(from, to), 0, to - from, psi);
    double[][] out = new double[psi.length][root.length];
    Products.multiply(out, psi, root, out.length, root.length, root.length);
    System.arraycopy(out, 0, values, from, to - from);
  }

  @Override
  public int width() {
    return mapped.width();
  }

  @Override
  public double[] scores(double[] z) {
    return mapped.scores(z);
  }

  @Override
  public double[] sum(double[] factors) {
    return mapped.sum(factors);
  }

  @Override
  public void copyRows(int[] which, int first, int count, double[][] out) {
    mapped.copyRows(which, first, count, out);
  }

  @Override
  public Plane plane(double[] z) {
    return nystrom.plane(nystromCoordinates(z));
  }

  @Override
  public double length(double[] z) {
    return nystrom.length(nystromCoordinates(z));
  }

  @Override
  public Recipe recipe() {
    Recipe inner = nystrom.recipe();
    double[][] map = root;
    return (rows, workers) -> new CompactSurface(inner.on(rows, workers), map);
  }

  private double[] nystromCoordinates(double[] z) {
    double[] coordinates = z.clone();
    for (int j = 0; j < root.length; j++) {
      coordinates[j] = Vectors.dot(root[j], z);
    }
    return coordinates;
  }
}
