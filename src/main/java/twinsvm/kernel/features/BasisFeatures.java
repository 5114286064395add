package twinsvm.kernel.features;

import java.io.Serializable;
import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import twinsvm.data.Rows;
import twinsvm.kernel.Columns;
import twinsvm.kernel.KernelFunction;
import twinsvm.kernel.KernelMatrix;
import twinsvm.kernel.KernelPlane;
import twinsvm.kernel.Plane;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;

/**
 * Features that are a linear map of the kernel values against some basis rows. Blocks of those
 * values are kept while memory allows and recomputed otherwise, with the same result.
 */
abstract class BasisFeatures extends Features {
  private static final int BLOCK = 128;
  private static final int BLOCKS_PER_SUM = 16;

  final int basisSize;
  private final KernelFunction kernel;
  private final Rows basis;
  private final Columns columns;
  private final AtomicReferenceArray<SoftReference<Rows>> cache;

  /** The part of a recipe that all maps of kernel values share. */
  record Basis(KernelFunction kernel, Rows rows, double bias) implements Serializable {
    private static final long serialVersionUID = 1;

    /** The kernel on a block of rows, which is small enough to keep all its values. */
    KernelMatrix on(Rows block, Workers workers) {
      return new KernelMatrix(kernel, block, bias, workers, Long.MAX_VALUE);
    }
  }

  BasisFeatures(KernelMatrix training, Rows basis) {
    super(training.rows(), training.bias(), training.workers());
    kernel = training.kernel();
    this.basis = basis;
    basisSize = basis.size();
    columns = new Columns(kernel, basis, workers());
    long affordable = training.cacheBytes() / (8L * BLOCK * (basisSize + 3));
    cache =
        new AtomicReferenceArray<>(
            (int) Math.min(affordable, Workers.pieces(rows().size(), BLOCK)));
  }

  /** Another map of the same kernel values, which shares their cache. */
  BasisFeatures(BasisFeatures other) {
    super(other.rows(), other.bias(), other.workers());
    kernel = other.kernel;
    basis = other.basis;
    basisSize = other.basisSize;
    columns = other.columns;
    cache = other.cache;
  }

  /** The coefficients of the kernel values that give the same scores as z. */
  abstract double[] coefficients(double[] z);

  /** Turns kernel values into features, in place, in the first count rows. */
  @Override
  abstract void map(double[][] kernelRows, int count);

  @Override
  public final int width() {
    return basisSize + 1;
  }

  @Override
  public final double[] scores(double[] z) {
    double[] coefficients = coefficients(z);
    double offset = bias() * z[basisSize];
    double[] scores = new double[rows().size()];
    workers()
        .forRanges(
            scores.length,
            BLOCK,
            (from, to) -> {
              Rows block = block(from / BLOCK);
              for (int i = from; i < to; i++) {
                scores[i] = block.dotStored(i - from, coefficients) + offset;
              }
            });
    return scores;
  }

  @Override
  public final double[] sum(double[] factors) {
    double[] sum =
        workers()
            .sumRanges(
                factors.length,
                BLOCK * BLOCKS_PER_SUM,
                width(),
                (from, to, part) -> {
                  for (int first = from; first < to; first += BLOCK) {
                    workers().checkStop();
                    double[] some = Arrays.copyOfRange(factors, first, Math.min(to, first + BLOCK));
                    block(first / BLOCK).addStored(0, some, part);
                  }
                });
    map(new double[][] {sum}, 1);
    sum[basisSize] = bias() * Vectors.sum(factors);
    return sum;
  }

  @Override
  public final void copyRows(int[] which, int first, int count, double[][] out) {
    copyUnmapped(which, first, count, out);
    map(out, count);
  }

  @Override
  final void copyUnmapped(int[] which, int first, int count, double[][] out) {
    int[] missing = new int[count];
    double[][] missingOut = new double[count][];
    int misses = 0;
    for (int k = 0; k < count; k++) {
      int row = which[first + k];
      if (row / BLOCK < cache.length()) {
        block(row / BLOCK).copyCentred(row % BLOCK, out[k]);
      } else {
        missing[misses] = row;
        missingOut[misses++] = out[k];
      }
      out[k][basisSize] = bias();
    }
    columns.fill(rows(), missing, 0, misses, missingOut);
  }

  @Override
  public final Plane plane(double[] z) {
    if (kernel.isLinear()) {
      Features linear = new LinearFeatures(basis, bias(), workers());
      double[] weights = linear.sum(coefficients(z));
      weights[basis.width()] = z[basisSize];
      return linear.plane(weights);
    }
    return KernelPlane.of(kernel, basis, coefficients(z), bias() * z[basisSize]);
  }

  final Basis basis() {
    return new Basis(kernel, basis, bias());
  }

  /** The kernel among the basis rows. */
  final KernelMatrix amongBasis() {
    return new KernelMatrix(kernel, basis, 0, workers(), 0);
  }

  private Rows block(int index) {
    SoftReference<Rows> kept = index < cache.length() ? cache.get(index) : null;
    Rows block = kept == null ? null : kept.get();
    if (block == null) {
      int[] which = Vectors.range(index * BLOCK, Math.min(rows().size(), (index + 1) * BLOCK));
      double[][] values = new double[which.length][basisSize];
      columns.fill(rows(), which, 0, which.length, values);
      block = Rows.dense(values, basisSize);
      if (index < cache.length()) {
        cache.set(index, new SoftReference<>(block));
      }
    }
    return block;
  }
}
