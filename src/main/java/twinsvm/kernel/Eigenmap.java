package twinsvm.kernel;

import java.util.Arrays;
import twinsvm.data.Rows;
import twinsvm.math.Eigenpairs;
import twinsvm.math.Memory;
import twinsvm.math.Products;
import twinsvm.math.Vectors;

/** Coordinates along the leading eigenvectors of the uncentred kernel among some basis rows. */
public final class Eigenmap {
  /** Eigenvalues below this share of the largest are rounding error. */
  private static final double FAINTEST = 1e-10;

  private final KernelMatrix training;
  private final Rows basis;
  private final int rank;

  /** By basis row, what its kernel value adds to each coordinate. */
  private final double[][] loadings;

  /** A basis row of weight 2 acts as two equal rows. A rank of 0 keeps every direction. */
  public Eigenmap(KernelMatrix training, int[] basisRows, double[] rowWeights, int mostRank) {
    this.training = training;
    basis = training.rows().select(basisRows);
    double[] roots = Arrays.stream(basisRows).mapToDouble(i -> Math.sqrt(rowWeights[i])).toArray();
    double[][] kernel = training.block(basisRows);
    for (int i = 0; i < roots.length; i++) {
      for (int j = 0; j < roots.length; j++) {
        kernel[i][j] *= roots[i] * roots[j];
      }
    }
    int wanted = mostRank == 0 ? roots.length : Math.min(mostRank, roots.length);
    Eigenpairs pairs = Eigenpairs.leading(kernel, wanted, training.workers());
    double floor = FAINTEST * Math.abs(pairs.values()[0]);
    rank = (int) Arrays.stream(pairs.values()).filter(value -> value > floor).count();
    loadings = new double[roots.length][rank];
    for (int k = 0; k < rank; k++) {
      for (int j = 0; j < roots.length; j++) {
        loadings[j][k] = roots[j] * pairs.vectors()[k][j] / Math.sqrt(pairs.values()[k]);
      }
    }
  }

  /** The coordinates of every training row. */
  public Rows coordinates() {
    int size = training.size();
    Memory.require(16.0 * size * rank, "A map to " + rank + " directions", "Lower -rank");
    Columns columns = new Columns(training.kernel(), basis, training.workers());
    int[] everyRow = Vectors.range(0, size);
    int[] everyColumn = Vectors.range(0, loadings.length);
    double[][] mapped = new double[size][rank];
    training
        .workers()
        .forRanges(
            size,
            48,
            (from, to) -> {
              double[][] values = new double[to - from][loadings.length];
              columns.fill(training.rows(), everyRow, from, values.length, values);
              for (int i = from; i < to; i++) {
                Products.addRows(
                    mapped[i], values[i - from], loadings, everyColumn, loadings.length, rank);
              }
            });
    return Rows.dense(mapped, rank);
  }

  /** A plane in these coordinates, as a function of the original rows. */
  public Plane plane(LinearPlane mapped) {
    double[] coefficients = new double[loadings.length];
    Arrays.setAll(coefficients, j -> Vectors.dot(loadings[j], mapped.weights()));
    return KernelPlane.of(training.kernel(), basis, coefficients, mapped.offset());
  }
}
