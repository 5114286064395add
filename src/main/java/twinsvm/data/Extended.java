package twinsvm.data;

import java.util.Arrays;
import twinsvm.math.Vectors;

/** Rows with more columns or more rows. Sparse ones stay sparse. */
public final class Extended {
  private Extended() {}

  /** The rows with these columns after their own. Without any, the very same rows. */
  public static Rows byColumns(Rows rows, double[]... columns) {
    if (columns.length == 0) {
      return rows;
    }
    double[][] values = new double[rows.size()][];
    int[][] indices = new int[rows.size()][];
    for (int i = 0; i < values.length; i++) {
      int stored = rows.values(i).length;
      values[i] = Arrays.copyOf(rows.values(i), stored + columns.length);
      for (int c = 0; c < columns.length; c++) {
        values[i][stored + c] = columns[c][i];
      }
      if (!rows.isDense()) {
        indices[i] = Arrays.copyOf(rows.indices(i), values[i].length);
        for (int c = 0; c < columns.length; c++) {
          indices[i][stored + c] = rows.width() + c;
        }
      }
    }
    int width = rows.width() + columns.length;
    return rows.isDense()
        ? Rows.dense(values, width)
        : Rows.sparse(values, indices, Arrays.copyOf(rows.centre(), width));
  }

  /** The rows followed by the mean of each cluster, given as its members' indices. */
  public static Rows byMeans(Rows rows, int[][] clusters) {
    double[][] values = new double[rows.size() + clusters.length][];
    int[][] indices = new int[values.length][];
    for (int i = 0; i < rows.size(); i++) {
      values[i] = rows.values(i);
      indices[i] = rows.indices(i);
    }
    for (int c = 0; c < clusters.length; c++) {
      double[] mean = new double[rows.width()];
      for (int member : clusters[c]) {
        rows.addStored(member, 1.0 / clusters[c].length, mean);
      }
      int[] stored = Vectors.nonZero(mean);
      values[rows.size() + c] = rows.isDense() ? mean : Vectors.select(mean, stored);
      indices[rows.size() + c] = stored;
    }
    return rows.like(values, indices);
  }
}
