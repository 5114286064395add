package twinsvm.kernel.features;

import java.util.Arrays;
import twinsvm.data.Rows;
import twinsvm.kernel.LinearPlane;
import twinsvm.kernel.Plane;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;

/** The rows themselves: phi(x) = (x, bias). Sparse rows are centred without being filled in. */
public final class LinearFeatures extends Features {
  private static final int ROWS_PER_FETCH = 64;

  private final int columns;
  private final int blockRows;

  @SuppressWarnings("unused") // The garbage collector scatters the rows. See Rows.fetch.
  private double fetched;

  public LinearFeatures(Rows rows, double bias, Workers workers) {
    super(rows, bias, workers);
    columns = rows.width();
    // Each block sums into a vector of its own, so wide rows call for long blocks.
    blockRows = Math.max(4096, Math.min(columns, 1 << 24));
  }

  @Override
  public int width() {
    return columns + 1;
  }

  @Override
  public double[] scores(double[] z) {
    double offset = offset(z);
    Rows rows = rows();
    double[] scores = new double[rows.size()];
    workers()
        .forRanges(
            scores.length,
            4096,
            (from, to) -> {
              int[] which = Vectors.range(from, to);
              double read = 0;
              for (int k = 0; k < which.length; k++) {
                if (k % ROWS_PER_FETCH == 0) {
                  read += rows.fetch(which, k, Math.min(which.length, k + ROWS_PER_FETCH));
                }
                scores[from + k] = rows.dotStored(from + k, z) + offset;
              }
              fetched = read;
            });
    return scores;
  }

  @Override
  public double[] sum(double[] factors) {
    double[] sum =
        workers()
            .sumRanges(
                factors.length,
                blockRows,
                width(),
                (from, to, part) -> {
                  double[] some = Arrays.copyOfRange(factors, from, to);
                  rows().addStored(from, some, part);
                  part[columns] = Vectors.sum(some);
                });
    Vectors.addScaled(sum, -sum[columns], rows().centre());
    sum[columns] *= bias();
    return sum;
  }

  @Override
  public void copyRows(int[] which, int first, int count, double[][] out) {
    for (int k = 0; k < count; k++) {
      rows().copyCentred(which[first + k], out[k]);
      out[k][columns] = bias();
    }
  }

  @Override
  protected void addOuterProducts(
      int[] which, double[] weights, int from, int to, double[][] lower) {
    if (rows().isDense()) {
      super.addOuterProducts(which, weights, from, to, lower);
      return;
    }
    double[] storedSum = new double[width()];
    double total = 0;
    for (int k = from; k < to; k++) {
      workers().checkStop();
      double[] values = rows().values(which[k]);
      int[] indices = rows().indices(which[k]);
      for (int a = 0; a < values.length; a++) {
        double[] row = lower[indices[a]];
        double factor = weights[k] * values[a];
        for (int b = 0; b <= a; b++) {
          row[indices[b]] += factor * values[b];
        }
        storedSum[indices[a]] += factor;
      }
      total += weights[k];
    }
    // phi = stored + shift, so the rest of the product has rank two.
    double[] shift = Arrays.copyOf(Vectors.scaled(-1, rows().centre()), width());
    shift[columns] = bias();
    for (int i = 0; i < width(); i++) {
      Vectors.addScaled(lower[i], storedSum[i] + total * shift[i], shift, i + 1);
      Vectors.addScaled(lower[i], shift[i], storedSum, i + 1);
    }
  }

  @Override
  public Plane plane(double[] z) {
    return new LinearPlane(Arrays.copyOf(z, columns), offset(z));
  }

  @Override
  public double length(double[] z) {
    return Math.sqrt(Vectors.dot(z, z, columns));
  }

  @Override
  public Recipe recipe() {
    double bias = bias();
    return (rows, workers) -> new LinearFeatures(rows, bias, workers);
  }

  private double offset(double[] z) {
    return bias() * z[columns] - Vectors.dot(rows().centre(), z);
  }
}
