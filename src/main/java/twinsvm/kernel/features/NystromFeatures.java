package twinsvm.kernel.features;

import java.util.Arrays;
import twinsvm.data.Rows;
import twinsvm.kernel.KernelMatrix;
import twinsvm.math.Cholesky;
import twinsvm.math.Products;
import twinsvm.math.Vectors;

/**
 * Orthonormal coordinates in the span of some landmark rows, so that dot products of features
 * reproduce the kernel there.
 */
public final class NystromFeatures extends BasisFeatures {
  /** A landmark this close to the span of the others, relative to its size, adds only noise. */
  private static final double REDUNDANT = 1e-11;

  /** Whitening a Gram matrix magnifies its rounding by the basis's condition number. */
  private static final double MILD_CONDITION = 1e7;

  private static final int ROWS_PER_MAP = 48;

  /** The whitening matrix is triangular, so it is applied in bands of rows that skip its zeros. */
  private static final int BAND = 48;

  final boolean wellConditioned;
  private final double[][] whitening;

  private NystromFeatures(KernelMatrix training, int[] pivots) {
    super(training, training.rows().select(pivots));
    double[][] kernel = amongBasis().block(Vectors.range(0, basisSize));
    whitening = Cholesky.of(kernel, workers()).inverseFactor(workers());
    double size = Arrays.stream(amongBasis().diagonal()).max().orElse(0);
    double inverseSize = Arrays.stream(whitening).mapToDouble(row -> Vectors.dot(row, row)).sum();
    wellConditioned = size * inverseSize < MILD_CONDITION;
  }

  private NystromFeatures(
      KernelMatrix training, Rows basis, double[][] whitening, boolean wellConditioned) {
    super(training, basis);
    this.whitening = whitening;
    this.wellConditioned = wellConditioned;
  }

  /** The features for the given landmarks, less those that the others make redundant. */
  public static Features of(KernelMatrix training, int[] landmarks) {
    int[] pivots = Pivots.choose(training, landmarks, REDUNDANT, landmarks.length).rows();
    // Our factorisation starts at the last row, which should be the first pivot.
    int[] reversed = new int[pivots.length];
    Arrays.setAll(reversed, k -> pivots[pivots.length - 1 - k]);
    return new NystromFeatures(training, reversed);
  }

  /** With many rows, it is cheaper to map the Gram matrix of kernel values than every row. */
  @Override
  public void addGram(double[] weights, double[][] lower) {
    if (!wellConditioned || Vectors.nonZero(weights).length <= 2 * width()) {
      super.addGram(weights, lower);
      return;
    }
    double[][] square = new SurfaceFeatures(this).gram(weights);
    Arrays.setAll(square, i -> Arrays.copyOf(square[i], width()));
    for (int i = 0; i < square.length; i++) {
      for (int j = 0; j < i; j++) {
        square[j][i] = square[i][j];
      }
    }
    mapAll(square);
    transpose(square);
    mapAll(square);
    for (int i = 0; i < square.length; i++) {
      Vectors.addScaled(lower[i], 1, square[i], i + 1);
    }
  }

  private void mapAll(double[][] rows) {
    workers()
        .forRanges(
            rows.length,
            ROWS_PER_MAP,
            (from, to) -> map(Arrays.copyOfRange(rows, from, to), to - from));
  }

  private static void transpose(double[][] square) {
    for (int i = 0; i < square.length; i++) {
      for (int j = 0; j < i; j++) {
        double kept = square[i][j];
        square[i][j] = square[j][i];
        square[j][i] = kept;
      }
    }
  }

  @Override
  double[] coefficients(double[] z) {
    double[] coefficients = new double[basisSize];
    Arrays.setAll(coefficients, j -> Vectors.dot(whitening[j], z, j + 1));
    return coefficients;
  }

  @Override
  void map(double[][] kernelRows, int count) {
    double[][] mapped = new double[count][basisSize];
    double[][] factors = new double[count][BAND];
    for (int from = 0; from < basisSize; from += BAND) {
      int to = Math.min(basisSize, from + BAND);
      for (int k = 0; k < count; k++) {
        System.arraycopy(kernelRows[k], from, factors[k], 0, to - from);
      }
      Products.multiply(
          mapped, factors, Arrays.copyOfRange(whitening, from, to), count, to - from, to);
    }
    for (int k = 0; k < count; k++) {
      System.arraycopy(mapped[k], 0, kernelRows[k], 0, basisSize);
    }
  }

  @Override
  public Recipe recipe() {
    Basis basis = basis();
    double[][] map = whitening;
    boolean mild = wellConditioned;
    return (rows, workers) -> new NystromFeatures(basis.on(rows, workers), basis.rows(), map, mild);
  }

  @Override
  public double length(double[] z) {
    return Math.sqrt(Vectors.dot(z, z, basisSize));
  }
}
