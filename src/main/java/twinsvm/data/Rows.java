package twinsvm.data;

import static twinsvm.math.loops.Fma.mad;

import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import twinsvm.math.Products;
import twinsvm.math.Vectors;

/**
 * Encoded rows, dense or sparse. A row stands for its stored entries minus a common centre, which
 * lets standardised sparse data stay sparse. Arrays are shared, never copied, and never changed.
 */
public final class Rows implements Serializable {
  private static final long serialVersionUID = 1;

  private final double[][] values;
  private final int @Nullable [][] indices;
  private final double[] centre;
  private transient volatile int @Nullable [] everyColumn;

  private Rows(double[][] values, int @Nullable [][] indices, double[] centre) {
    this.values = values;
    this.indices = indices;
    this.centre = centre;
  }

  /** Dense rows, whose centre is 0. */
  public static Rows dense(double[][] values, int width) {
    return new Rows(values, null, new double[width]);
  }

  /** Sparse rows with rising indices. The centre's length is the width. */
  public static Rows sparse(double[][] values, int[][] indices, double[] centre) {
    return new Rows(values, indices, centre);
  }

  public int size() {
    return values.length;
  }

  public int width() {
    return centre.length;
  }

  public boolean isDense() {
    return indices == null;
  }

  public double[] centre() {
    return centre;
  }

  /** The stored entries of a row. The array's identity marks the row across selections. */
  public double[] values(int row) {
    return values[row];
  }

  /** The columns of the stored entries of a row. */
  public int[] indices(int row) {
    if (indices != null) {
      return indices[row];
    }
    int[] all = everyColumn;
    if (all == null) {
      all = Vectors.range(0, width());
      everyColumn = all;
    }
    return all;
  }

  public long storedEntries() {
    if (isDense()) {
      return (long) size() * width();
    }
    long count = 0;
    for (double[] row : values) {
      count += row.length;
    }
    return count;
  }

  public Rows select(int[] rows) {
    double[][] someValues = new double[rows.length][];
    int[][] someIndices = new int[rows.length][];
    for (int k = 0; k < rows.length; k++) {
      someValues[k] = values[rows[k]];
      someIndices[k] = indices(rows[k]);
    }
    return like(someValues, someIndices);
  }

  /** Other stored entries under this layout and centre. */
  public Rows like(double[][] otherValues, int[][] otherIndices) {
    return new Rows(otherValues, isDense() ? null : otherIndices, centre);
  }

  /** Writes the row that is meant, centre taken off, to the start of the array. */
  public void copyCentred(int row, double[] out) {
    if (indices == null) {
      System.arraycopy(values[row], 0, out, 0, width());
      return;
    }
    Arrays.fill(out, 0, width(), 0);
    Vectors.addScaled(out, -1, centre);
    addStored(row, 1, out);
  }

  /** The dot product of a row's stored entries with a dense vector. */
  public double dotStored(int row, double[] vector) {
    double[] entries = values[row];
    if (indices == null) {
      return Vectors.dot(entries, vector);
    }
    int[] columns = indices[row];
    double sum = 0;
    for (int k = 0; k < entries.length; k++) {
      sum = mad(entries[k], vector[columns[k]], sum);
    }
    return sum;
  }

  /**
   * Draws some rows into the processor's cache, where waiting for many at once costs little more
   * than for one. Keep the meaningless result, or the compiler drops the reads.
   */
  public double fetch(int[] rows, int from, int to) {
    double sink = 0;
    for (int k = from; k < to; k++) {
      sink += values[rows[k]].length + indices(rows[k]).length;
    }
    for (int k = from; k < to; k++) {
      double[] entries = values[rows[k]];
      int[] columns = indices(rows[k]);
      for (int j = 6; j < Math.min(entries.length, 64); j += 8) {
        sink += entries[j] + columns[j];
      }
    }
    return sink;
  }

  /** Adds a multiple of a row's stored entries to a dense vector. */
  public void addStored(int row, double factor, double[] vector) {
    double[] entries = values[row];
    if (indices == null) {
      Vectors.addScaled(vector, factor, entries);
      return;
    }
    int[] columns = indices[row];
    for (int k = 0; k < entries.length; k++) {
      vector[columns[k]] = mad(factor, entries[k], vector[columns[k]]);
    }
  }

  /** Adds factors[k] times the stored entries of row first + k to a dense vector. */
  public void addStored(int first, double[] factors, double[] vector) {
    int[] used = Vectors.nonZero(factors);
    double[] usedFactors = Vectors.select(factors, used);
    for (int k = 0; k < used.length; k++) {
      used[k] += first;
    }
    if (indices == null) {
      Products.addRows(vector, usedFactors, values, used, used.length, width());
    } else {
      for (int k = 0; k < used.length; k++) {
        addStored(used[k], usedFactors[k], vector);
      }
    }
  }

  /** The squared distance to a row under the same centre, summed without cancellation. */
  public double squaredDistance(int row, Rows others, int other) {
    double[] a = values[row];
    double[] b = others.values[other];
    int[] columnsA = indices(row);
    int[] columnsB = others.indices(other);
    double sum = 0;
    int i = 0;
    int j = 0;
    while (i < a.length || j < b.length) {
      int columnA = i < a.length ? columnsA[i] : Integer.MAX_VALUE;
      int columnB = j < b.length ? columnsB[j] : Integer.MAX_VALUE;
      double difference = (columnA <= columnB ? a[i++] : 0) - (columnB <= columnA ? b[j++] : 0);
      sum += difference * difference;
    }
    return sum;
  }

  /** The squared distance of every row's stored entries to a dense point. */
  public double[] squaredDistancesTo(double[] point) {
    double pointSquared = Vectors.dot(point, point);
    double[] distances = new double[size()];
    for (int i = 0; i < distances.length; i++) {
      int[] columns = indices(i);
      double covered = 0;
      for (int k = 0; k < columns.length; k++) {
        double p = point[columns[k]];
        distances[i] += (values[i][k] - p) * (values[i][k] - p);
        covered += p * p;
      }
      distances[i] += columns.length == width() ? 0 : Math.max(0, pointSquared - covered);
    }
    return distances;
  }

  /** The weighted mean of the stored entries of a group. */
  public double[] storedMean(Group group) {
    double[] mean = new double[width()];
    addStored(0, group.averaged().spread(size()), mean);
    return mean;
  }

  /** The sum of the columns' weighted variances. */
  public double totalVariance(double[] weights) {
    Group all = Group.all(weights);
    double squares = Vectors.dot(weights, squaredDistancesTo(storedMean(all)));
    return squares / Group.degreesOfFreedom(all.totalWeight(), size());
  }
}
