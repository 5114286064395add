package twinsvm.kernel;

import twinsvm.data.Rows;
import twinsvm.math.FloatProducts;
import twinsvm.math.Vectors;

/** The RBF kernel against some rows, in single precision. Large fits spend their time here. */
final class FloatTile {
  /** The typical error of a kernel value. */
  static final double ERROR = 1e-6;

  /** Beyond this value of gamma |x|^2, single precision loses the distances of a row. */
  private static final double FAR = 200;

  /** exp(-this) is 0 in single precision. */
  private static final double VANISHING = 100;

  private final double gamma;
  private final Rows columns;

  /** Each column's gamma |y|^2, and the two parts of the exponent in the units of decay. */
  private final double[] reaches;

  private final float[] terms;
  private final float[][] transposed;

  FloatTile(Gaussian kernel, Rows columns, double[] reaches) {
    this.gamma = kernel.gamma();
    this.columns = columns;
    this.reaches = reaches;
    terms = new float[columns.size()];
    transposed = new float[columns.width()][columns.size()];
    for (int j = 0; j < terms.length; j++) {
      terms[j] = (float) (Math.min(reaches[j], 4 * FAR) / FloatProducts.DECAY_RATE);
      // A column this far out is 0 for every row that is not far, and could overflow.
      if (reaches[j] < 4 * FAR) {
        transpose(j);
      }
    }
  }

  /** gamma |x|^2 for every row. */
  static double[] reaches(Gaussian kernel, Rows rows) {
    double[] reaches = new double[rows.size()];
    for (int i = 0; i < reaches.length; i++) {
      reaches[i] = kernel.gamma() * Vectors.dot(rows.values(i), rows.values(i));
    }
    return reaches;
  }

  /** Whether a row has to take the slow and exact way. */
  static boolean isFar(double reach) {
    return reach > FAR;
  }

  private void transpose(int j) {
    double[] values = columns.values(j);
    int[] indices = columns.indices(j);
    for (int k = 0; k < values.length; k++) {
      transposed[indices[k]][j] = (float) (-2 * gamma / FloatProducts.DECAY_RATE * values[k]);
    }
  }

  /** Sets outA and outB to the kernel of rows a and b and every column. */
  void fillPair(Rows rows, double[] rowReaches, int a, int b, float[] outA, float[] outB) {
    int width = terms.length;
    double[] x = rows.values(a);
    double[] y = rows.values(b);
    FloatProducts.start(outA, terms, (float) (rowReaches[a] / FloatProducts.DECAY_RATE));
    FloatProducts.start(outB, terms, (float) (rowReaches[b] / FloatProducts.DECAY_RATE));
    if (rows.isDense()) {
      FloatProducts.addRowsTwice(outA, outB, x, y, transposed, x.length, width);
    } else {
      FloatProducts.addRows(outA, x, transposed, rows.indices(a), x.length, width);
      FloatProducts.addRows(outB, y, transposed, rows.indices(b), y.length, width);
    }
    finish(rows, a, rowReaches[a], outA);
    finish(rows, b, rowReaches[b], outB);
  }

  private void finish(Rows rows, int row, double reach, float[] out) {
    if (!isFar(reach)) {
      FloatProducts.decay(out, terms.length);
      return;
    }
    for (int j = 0; j < terms.length; j++) {
      double apart = Math.sqrt(reach) - Math.sqrt(reaches[j]);
      boolean vanishes = apart * apart > VANISHING;
      out[j] = vanishes ? 0 : (float) Math.exp(-gamma * rows.squaredDistance(row, columns, j));
    }
  }
}
