package twinsvm.kernel;

import java.util.Arrays;
import twinsvm.data.Rows;
import twinsvm.math.loops.FloatColumns;
import twinsvm.math.loops.FloatRows;
import twinsvm.math.loops.LoopChoice;

/**
 * Prepares rows for a radial kernel in single precision, where large fits spend their time. Rows
 * and columns are scaled alike, so a pair has the same value to the last bit either way round.
 *
 * <p>Far from the origin, single precision loses a row's distances. Such a row gets the value 0
 * against every other, and callers add its part in double precision.
 */
record FloatKernel(RadialKernel kernel) {
  /** Beyond this value of gamma |x|^2 a row is far. */
  private static final double FAR = 200;

  /** With a larger share of far rows, double precision throughout is as quick. */
  private static final double MAX_FAR_SHARE = 0.25;

  /** A term at which every profile is 0. */
  private static final float VANISHING = 1e9f;

  /** The typical error of a kernel value. The Laplace kernel magnifies that of a short distance. */
  double error() {
    return kernel.profile().hasCusp() ? 1e-5 : 1e-6;
  }

  boolean suits(Rows rows, double allowedError) {
    boolean inRange = kernel.gamma() > 1e-20 && kernel.gamma() < 1e20;
    return allowedError >= error()
        && inRange
        && DotTile.isWorthTransposing(rows)
        && far(rows).length <= MAX_FAR_SHARE * rows.size();
  }

  boolean isFar(Rows rows, int row) {
    return !(reach(rows, row) <= FAR);
  }

  int[] far(Rows rows) {
    int[] far = new int[rows.size()];
    int count = 0;
    for (int i = 0; i < far.length; i++) {
      if (isFar(rows, i)) {
        far[count++] = i;
      }
    }
    return Arrays.copyOf(far, count);
  }

  FloatRows rows(Rows rows) {
    float[][] values = new float[rows.size()][];
    int[][] indices = new int[rows.size()][];
    float[] terms = new float[rows.size()];
    for (int i = 0; i < terms.length; i++) {
      terms[i] = term(rows, i);
      values[i] = scaled(rows.values(i), terms[i] == VANISHING ? 0 : factor());
      indices[i] = rows.indices(i);
    }
    return new FloatRows(values, rows.isDense() ? null : indices, terms);
  }

  FloatColumns columns(Rows rows) {
    float[][] transposed = new float[rows.width()][rows.size()];
    float[] terms = new float[rows.size()];
    for (int j = 0; j < terms.length; j++) {
      terms[j] = term(rows, j);
      double factor = terms[j] == VANISHING ? 0 : -factor();
      double[] values = rows.values(j);
      int[] indices = rows.indices(j);
      for (int k = 0; k < values.length; k++) {
        transposed[indices[k]][j] = (float) (factor * values[k]);
      }
    }
    return new FloatColumns(transposed, terms);
  }

  /** Sets out[k][j] to the kernel of row k and column j. */
  void fill(FloatRows rows, FloatColumns columns, float[][] out) {
    LoopChoice.forFloats(rows, columns).fill(kernel.profile(), rows, columns, out);
  }

  /** By plane and column, the sum of the rows' kernel values under the plane's weights. */
  float[][] sums(FloatRows rows, FloatColumns columns, float[][] weights) {
    float[][] sums = new float[weights.length][columns.size()];
    LoopChoice.forFloats(rows, columns).addSums(kernel.profile(), rows, columns, weights, sums);
    return sums;
  }

  static float[] scaled(double[] values, double factor) {
    float[] scaled = new float[values.length];
    for (int k = 0; k < values.length; k++) {
      scaled[k] = (float) (factor * values[k]);
    }
    return scaled;
  }

  static void addTo(double[] totals, int from, float[] sums) {
    for (int j = 0; j < sums.length; j++) {
      totals[from + j] += sums[j];
    }
  }

  private float term(Rows rows, int row) {
    double reach = reach(rows, row);
    return reach <= FAR ? (float) (kernel.profile().floatScale() * reach) : VANISHING;
  }

  private double factor() {
    return Math.sqrt(2 * kernel.gamma() * kernel.profile().floatScale());
  }

  private double reach(Rows rows, int row) {
    return -2 * kernel.gamma() * RadialKernel.term(rows, row);
  }
}
