package twinsvm.kernel.features;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import twinsvm.kernel.KernelMatrix;
import twinsvm.kernel.KernelPlane;
import twinsvm.kernel.Plane;
import twinsvm.kernel.features.PivotedCholesky.Block;
import twinsvm.math.Vectors;
import twinsvm.math.loops.StridedRows;

/**
 * Some rows of a {@link PivotedCholesky} factor, which are orthonormal coordinates in the span of
 * its pivots. Planes on them keep only the pivots.
 */
public final class FactorFeatures extends Features {
  /** Rows per parallel task. It is fixed, so that sums do not depend on the thread count. */
  private static final int ROWS_PER_TASK = 2048;

  private final KernelMatrix kernel;

  /** Each row's index in the factor, rising. */
  private final int[] places;

  private final List<Block> blocks;
  private final int[] pivots;
  private final List<Gram> grams;

  /** The lower triangle of the sum of phi(x) phi(x)' over some rows, given by rising index. */
  public record Gram(int[] rows, double[][] lower) {}

  FactorFeatures(
      KernelMatrix kernel, int[] places, List<Block> blocks, int[] pivots, List<Gram> grams) {
    super(kernel.rows().select(places), kernel.bias(), kernel.workers());
    this.kernel = kernel;
    this.places = places;
    this.blocks = blocks;
    this.pivots = pivots;
    this.grams = grams;
  }

  /** The same features, which reuse those of these sums over the factor's rows that they cover. */
  public FactorFeatures reusing(List<Gram> known) {
    List<Gram> covered = new ArrayList<>();
    for (Gram gram : known) {
      int[] local =
          Arrays.stream(gram.rows)
              .map(i -> Arrays.binarySearch(places, i))
              .takeWhile(i -> i >= 0)
              .toArray();
      if (local.length == gram.rows.length) {
        covered.add(new Gram(local, gram.lower));
      }
    }
    return new FactorFeatures(kernel, places, blocks, pivots, covered);
  }

  @Override
  public int width() {
    return pivots.length + 1;
  }

  @Override
  public double[] scores(double[] z) {
    double[] scores = Vectors.filled(places.length, bias() * z[pivots.length]);
    workers()
        .forRanges(
            places.length,
            ROWS_PER_TASK,
            (from, to) -> {
              for (Block block : blocks) {
                double[] part = Arrays.copyOfRange(z, block.start(), block.start() + block.width());
                StridedRows.addDots(block.values(), places, from, to, part, scores);
              }
            });
    return scores;
  }

  @Override
  public double[] sum(double[] factors) {
    int[] used = Vectors.nonZero(factors);
    int[] usedPlaces = Vectors.select(places, used);
    double[] usedFactors = Vectors.select(factors, used);
    double[] sum =
        workers()
            .sumRanges(
                used.length,
                ROWS_PER_TASK,
                width(),
                (from, to, total) -> {
                  for (Block block : blocks) {
                    double[] part = new double[block.width()];
                    StridedRows.addRows(block.values(), usedPlaces, from, to, usedFactors, part);
                    System.arraycopy(part, 0, total, block.start(), part.length);
                  }
                });
    sum[pivots.length] = bias() * Vectors.sum(factors);
    return sum;
  }

  @Override
  public void copyRows(int[] which, int first, int count, double[][] out) {
    for (int k = 0; k < count; k++) {
      PivotedCholesky.copyRow(blocks, places[which[first + k]], out[k], 0);
      out[k][pivots.length] = bias();
    }
  }

  /** Where most rows of a known sum share one weight, only the others are visited. */
  @Override
  public void addGram(double[] weights, double[][] lower) {
    double[] rest = weights.clone();
    for (Gram gram : grams) {
      double common = majority(Vectors.select(rest, gram.rows));
      if (common != 0) {
        for (int i = 0; i < lower.length; i++) {
          Vectors.addScaled(lower[i], common, gram.lower[i]);
        }
        for (int row : gram.rows) {
          rest[row] -= common;
        }
      }
    }
    super.addGram(rest, lower);
  }

  /** The value that more than half of the entries have (Boyer and Moore's vote), or else 0. */
  private static double majority(double[] values) {
    double candidate = 0;
    int lead = 0;
    for (double value : values) {
      candidate = lead == 0 ? value : candidate;
      lead += value == candidate ? 1 : -1;
    }
    int others = Vectors.nonZero(Vectors.shifted(values, -candidate)).length;
    return 2 * others < values.length ? candidate : 0;
  }

  /**
   * The pivots' own rows of the factor are a lower triangle T, and the coefficients solve T'c = z.
   */
  @Override
  public Plane plane(double[] z) {
    double[] coefficients = Arrays.copyOf(z, pivots.length);
    double[] row = new double[pivots.length];
    for (int k = pivots.length - 1; k >= 0; k--) {
      PivotedCholesky.copyRow(blocks, pivots[k], row, 0);
      coefficients[k] /= row[k];
      Vectors.addScaled(coefficients, -coefficients[k], row, k);
    }
    return KernelPlane.of(
        kernel.kernel(), kernel.rows().select(pivots), coefficients, bias() * z[pivots.length]);
  }

  @Override
  public double length(double[] z) {
    return Math.sqrt(Vectors.dot(z, z, pivots.length));
  }
}
