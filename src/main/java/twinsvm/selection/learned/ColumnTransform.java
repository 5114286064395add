package twinsvm.selection.learned;

import java.io.Serializable;
import java.util.Arrays;
import twinsvm.math.Products;

/**
 * Turns a row's attribute values into columns. Each column starts as a rising piecewise linear
 * function of a number, or as a weighted indicator; a matrix then mixes the columns.
 *
 * @param sources by column, in the order of their attributes
 * @param heights by column, its value at each whole position
 * @param mixing row c is what column c adds to every column; it has no rows if nothing is mixed
 */
public record ColumnTransform(ColumnSource[] sources, double[][] heights, double[][] mixing)
    implements Serializable {
  private static final long serialVersionUID = 1;

  public int width() {
    return sources.length;
  }

  /**
   * The columns of rows that hold a number or a label's index for each attribute, and NaN where it
   * is missing. A row's result does not depend on the other rows.
   */
  public double[][] apply(double[]... rows) {
    return mixed(unmixed(positions(sources, rows)));
  }

  static double[][] positions(ColumnSource[] sources, double[][] rows) {
    double[][] positions = new double[rows.length][sources.length];
    for (int i = 0; i < rows.length; i++) {
      for (int c = 0; c < sources.length; c++) {
        positions[i][c] = sources[c].position(rows[i]);
      }
    }
    return positions;
  }

  double[][] unmixed(double[][] positions) {
    double[][] values = new double[positions.length][width()];
    for (int i = 0; i < values.length; i++) {
      for (int c = 0; c < sources.length; c++) {
        double[] height = heights[c];
        int segment = segment(positions[i][c], height.length - 1);
        values[i][c] =
            height[segment] + (positions[i][c] - segment) * (height[segment + 1] - height[segment]);
      }
    }
    return values;
  }

  double[][] mixed(double[][] unmixed) {
    if (mixing.length == 0) {
      return unmixed;
    }
    double[][] values = new double[unmixed.length][];
    Arrays.setAll(values, i -> unmixed[i].clone());
    Products.multiply(values, unmixed, mixing, values.length, width(), width());
    return values;
  }

  /** The segment that holds a position, or the outer one that is continued to it. */
  static int segment(double position, int segments) {
    return Math.max(0, Math.min(segments - 1, (int) position));
  }
}
