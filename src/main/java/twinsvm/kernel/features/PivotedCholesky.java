package twinsvm.kernel.features;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import twinsvm.kernel.Columns;
import twinsvm.kernel.KernelMatrix;
import twinsvm.math.Products;
import twinsvm.math.Vectors;

/**
 * A low-rank factor L of a kernel matrix, K = L L' + R with R positive semi-definite, by randomly
 * pivoted Cholesky (Chen, Epperly, Tropp and Webber, 2023, "Randomly pivoted Cholesky: practical
 * approximation of a kernel matrix with few entry evaluations").
 *
 * <p>The factor grows by a block of pivots at a time. Reaching rank r costs n r kernel values and n
 * r^2 / 2 multiply-adds, and holds n r numbers.
 */
public final class PivotedCholesky {
  /** The most pivots that one step adds. */
  public static final int BLOCK = 64;

  /** Rows whose new entries are one parallel task. */
  private static final int ROWS_PER_TASK = 768;

  /** Rows per matrix product, whose operands then stay in the second cache. */
  private static final int ROWS_PER_PRODUCT = 48;

  /** Rows on which {@link #residualShare} is measured. */
  private static final int SAMPLE_ROWS = 640;

  /** Pivots span a sample of this size if at most so many of them leave this share of its trace. */
  private static final int SPANNED_ROWS = 12_000;

  private static final int MAX_SPANNING_PIVOTS = 640;
  private static final double SPANNING_SHARE = 5e-5;

  /** They cannot if the first block leaves more than this. */
  private static final double SPANNING_FIRST_SHARE = 0.1;

  private final KernelMatrix kernel;
  private final SplittableRandom random;
  private final List<Block> blocks = new ArrayList<>();
  private final double[] residuals;
  private int[] pivots = new int[0];

  /**
   * Some consecutive columns of L.
   *
   * @param values row after row, in one array, which the garbage collector need not copy
   */
  record Block(int start, int width, double[] values) {}

  public PivotedCholesky(KernelMatrix kernel, SplittableRandom random) {
    this.kernel = kernel;
    this.random = random;
    residuals = kernel.diagonal().clone();
  }

  /** The share of the kernel's trace that one block of pivots leaves, on a sample of the rows. */
  public static double residualShare(KernelMatrix kernel, long seed) {
    KernelMatrix sample = kernel.select(Vectors.sample(kernel.size(), SAMPLE_ROWS, seed));
    PivotedCholesky factor = new PivotedCholesky(sample, new SplittableRandom(seed));
    factor.grow(Vectors.filled(sample.size(), 1));
    return Vectors.sum(factor.residuals) / Vectors.sum(sample.diagonal());
  }

  /** The rising indices of a few rows that nearly span a large sample of the others, if any do. */
  public static Optional<int[]> spanningPivots(KernelMatrix kernel, long seed) {
    if (residualShare(kernel, seed) > SPANNING_FIRST_SHARE) {
      return Optional.empty();
    }
    int[] sample = Vectors.sample(kernel.size(), SPANNED_ROWS, seed);
    PivotedCholesky factor = new PivotedCholesky(kernel.select(sample), new SplittableRandom(seed));
    double[] uniform = Vectors.filled(sample.length, 1);
    double goal = SPANNING_SHARE * Vectors.sum(factor.residuals);
    while (Vectors.sum(factor.residuals) > goal) {
      if (factor.rank() >= MAX_SPANNING_PIVOTS || !factor.grow(uniform)) {
        return Optional.empty();
      }
    }
    return Optional.of(Arrays.stream(factor.pivots).map(k -> sample[k]).sorted().toArray());
  }

  public int rank() {
    return pivots.length;
  }

  /** The diagonal of R: each row's squared distance from the pivots' span. The array is shared. */
  public double[] residuals() {
    return residuals;
  }

  /** The present columns of L as features of some of the rows. */
  public FactorFeatures features(int[] rows) {
    return new FactorFeatures(kernel, rows, List.copyOf(blocks), pivots, List.of());
  }

  /**
   * Adds a block of pivots that reduce the sum of weight times residual over the rows.
   *
   * @return false if the rows with weight already lie in the pivots' span
   */
  public boolean grow(double[] weights) {
    PivotCandidates candidates = new PivotCandidates(kernel.diagonal(), residuals, weights, random);
    PivotCandidates.Chosen chosen = candidates.choose(residualAmong(candidates.rows()), BLOCK);
    int width = chosen.rows().length;
    if (width == 0) {
      return false;
    }
    // The new columns are (K[:, chosen] - L L[chosen]') M, where M whitens R among the chosen.
    double[][] map = new double[width + rank()][width];
    System.arraycopy(chosen.whitening(), 0, map, 0, width);
    double[][] earlier = transposed(entries(chosen.rows()), -1);
    Products.multiply(
        Arrays.copyOfRange(map, width, map.length), earlier, map, rank(), width, width);

    Columns columns =
        new Columns(kernel.kernel(), kernel.rows().select(chosen.rows()), kernel.workers());
    Block block = new Block(rank(), width, new double[Math.multiplyExact(kernel.size(), width)]);
    kernel
        .workers()
        .forRanges(kernel.size(), ROWS_PER_TASK, (from, to) -> fill(block, columns, map, from, to));
    blocks.add(block);
    pivots = Arrays.copyOf(pivots, block.start + width);
    System.arraycopy(chosen.rows(), 0, pivots, block.start, width);
    return true;
  }

  private void fill(Block block, Columns columns, double[][] map, int from, int to) {
    int width = block.width;
    int[] rows = Vectors.range(from, to);
    double[][] known = new double[ROWS_PER_PRODUCT][map.length];
    double[][] fresh = new double[ROWS_PER_PRODUCT][width];
    for (int first = 0; first < rows.length; first += ROWS_PER_PRODUCT) {
      int count = Math.min(ROWS_PER_PRODUCT, rows.length - first);
      columns.fill(kernel.rows(), rows, first, count, known);
      for (int k = 0; k < count; k++) {
        copyRow(blocks, rows[first + k], known[k], width);
        Arrays.fill(fresh[k], 0);
      }
      Products.multiply(fresh, known, map, count, map.length, width);
      for (int k = 0; k < count; k++) {
        int row = rows[first + k];
        System.arraycopy(fresh[k], 0, block.values, row * width, width);
        residuals[row] = Math.max(0, residuals[row] - Vectors.dot(fresh[k], fresh[k]));
      }
    }
  }

  private double[][] residualAmong(int[] rows) {
    double[][] residual = kernel.block(rows);
    double[][] entries = entries(rows);
    Products.multiply(residual, entries, transposed(entries, -1), rows.length, rank(), rows.length);
    return residual;
  }

  private double[][] entries(int[] rows) {
    double[][] entries = new double[rows.length][rank()];
    for (int k = 0; k < rows.length; k++) {
      copyRow(blocks, rows[k], entries[k], 0);
    }
    return entries;
  }

  private double[][] transposed(double[][] entries, double factor) {
    double[][] transposed = new double[rank()][entries.length];
    for (int k = 0; k < entries.length; k++) {
      for (int j = 0; j < transposed.length; j++) {
        transposed[j][k] = factor * entries[k][j];
      }
    }
    return transposed;
  }

  /** Copies a row of L into out, from a position on. */
  static void copyRow(List<Block> blocks, int row, double[] out, int at) {
    for (Block block : blocks) {
      System.arraycopy(block.values, row * block.width, out, at + block.start, block.width);
    }
  }
}
