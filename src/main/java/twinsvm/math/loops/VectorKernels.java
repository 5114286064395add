package twinsvm.math.loops;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The only code on the Vector API. Each method keeps eight sums in registers of the machine's own
 * width. Fewer would wait for the multiply-add's latency, and with more the JIT compiler spills
 * AVX2's sixteen registers. The methods have no branches, so that compiled code stays valid.
 */
final class VectorKernels {
  private static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
  private static final int DOUBLE_LANES = DOUBLES.length();
  private static final int FLOAT_LANES = FLOATS.length();

  static final int TILE_ROWS = 4;
  static final int DOUBLE_PANEL = 2 * DOUBLE_LANES;
  static final int FLOAT_PANEL = 2 * FLOAT_LANES;

  /** The columns in each row of a flat array of kernel values. */
  static final int STRIP = 8 * FLOAT_LANES;

  private VectorKernels() {}

  /** Copies a panel's width of rows start to end - 1, from a column on. */
  static void pack(double[][] b, int start, int end, int column, double[] panel) {
    for (int k = start; k < end; k++) {
      int at = (k - start) * DOUBLE_PANEL;
      load(b[k], column).intoArray(panel, at);
      load(b[k], column + DOUBLE_LANES).intoArray(panel, at + DOUBLE_LANES);
    }
  }

  /** Adds entries start to end - 1 of four rows of a, times a panel, to a tile of out. */
  static void addTile(
      double[][] out,
      int outRow,
      int column,
      double[][] a,
      int row,
      int start,
      int end,
      double[] panel) {
    double[] a0 = a[row];
    double[] a1 = a[row + 1];
    double[] a2 = a[row + 2];
    double[] a3 = a[row + 3];
    DoubleVector c00 = load(out[outRow], column);
    DoubleVector c01 = load(out[outRow], column + DOUBLE_LANES);
    DoubleVector c10 = load(out[outRow + 1], column);
    DoubleVector c11 = load(out[outRow + 1], column + DOUBLE_LANES);
    DoubleVector c20 = load(out[outRow + 2], column);
    DoubleVector c21 = load(out[outRow + 2], column + DOUBLE_LANES);
    DoubleVector c30 = load(out[outRow + 3], column);
    DoubleVector c31 = load(out[outRow + 3], column + DOUBLE_LANES);
    for (int k = start; k < end; k++) {
      int at = (k - start) * DOUBLE_PANEL;
      DoubleVector b0 = load(panel, at);
      DoubleVector b1 = load(panel, at + DOUBLE_LANES);
      DoubleVector x = DoubleVector.broadcast(DOUBLES, a0[k]);
      c00 = x.fma(b0, c00);
      c01 = x.fma(b1, c01);
      x = DoubleVector.broadcast(DOUBLES, a1[k]);
      c10 = x.fma(b0, c10);
      c11 = x.fma(b1, c11);
      x = DoubleVector.broadcast(DOUBLES, a2[k]);
      c20 = x.fma(b0, c20);
      c21 = x.fma(b1, c21);
      x = DoubleVector.broadcast(DOUBLES, a3[k]);
      c30 = x.fma(b0, c30);
      c31 = x.fma(b1, c31);
    }
    c00.intoArray(out[outRow], column);
    c01.intoArray(out[outRow], column + DOUBLE_LANES);
    c10.intoArray(out[outRow + 1], column);
    c11.intoArray(out[outRow + 1], column + DOUBLE_LANES);
    c20.intoArray(out[outRow + 2], column);
    c21.intoArray(out[outRow + 2], column + DOUBLE_LANES);
    c30.intoArray(out[outRow + 3], column);
    c31.intoArray(out[outRow + 3], column + DOUBLE_LANES);
  }

  /** Writes the terms plus the dot products of four dense rows and a panel. */
  static void denseTile(float[][] a, float[] terms, int row, float[] panel, float[] out, int at) {
    float[] a0 = a[row];
    float[] a1 = a[row + 1];
    float[] a2 = a[row + 2];
    float[] a3 = a[row + 3];
    FloatVector b0 = load(panel, panel.length - FLOAT_PANEL);
    FloatVector b1 = load(panel, panel.length - FLOAT_LANES);
    FloatVector x = FloatVector.broadcast(FLOATS, terms[row]);
    FloatVector c00 = x.add(b0);
    FloatVector c01 = x.add(b1);
    x = FloatVector.broadcast(FLOATS, terms[row + 1]);
    FloatVector c10 = x.add(b0);
    FloatVector c11 = x.add(b1);
    x = FloatVector.broadcast(FLOATS, terms[row + 2]);
    FloatVector c20 = x.add(b0);
    FloatVector c21 = x.add(b1);
    x = FloatVector.broadcast(FLOATS, terms[row + 3]);
    FloatVector c30 = x.add(b0);
    FloatVector c31 = x.add(b1);
    for (int k = 0; k < a0.length; k++) {
      b0 = load(panel, k * FLOAT_PANEL);
      b1 = load(panel, k * FLOAT_PANEL + FLOAT_LANES);
      x = FloatVector.broadcast(FLOATS, a0[k]);
      c00 = x.fma(b0, c00);
      c01 = x.fma(b1, c01);
      x = FloatVector.broadcast(FLOATS, a1[k]);
      c10 = x.fma(b0, c10);
      c11 = x.fma(b1, c11);
      x = FloatVector.broadcast(FLOATS, a2[k]);
      c20 = x.fma(b0, c20);
      c21 = x.fma(b1, c21);
      x = FloatVector.broadcast(FLOATS, a3[k]);
      c30 = x.fma(b0, c30);
      c31 = x.fma(b1, c31);
    }
    c00.intoArray(out, at);
    c01.intoArray(out, at + FLOAT_LANES);
    c10.intoArray(out, at + STRIP);
    c11.intoArray(out, at + STRIP + FLOAT_LANES);
    c20.intoArray(out, at + 2 * STRIP);
    c21.intoArray(out, at + 2 * STRIP + FLOAT_LANES);
    c30.intoArray(out, at + 3 * STRIP);
    c31.intoArray(out, at + 3 * STRIP + FLOAT_LANES);
  }

  /** Writes the terms plus the dot products of one sparse row and a panel as wide as a strip. */
  static void sparseRow(
      float[] values, int[] indices, float term, float[][] panel, float[] out, int at) {
    FloatVector x = FloatVector.broadcast(FLOATS, term);
    float[] row = panel[panel.length - 1];
    FloatVector c0 = x.add(load(row, 0));
    FloatVector c1 = x.add(load(row, FLOAT_LANES));
    FloatVector c2 = x.add(load(row, 2 * FLOAT_LANES));
    FloatVector c3 = x.add(load(row, 3 * FLOAT_LANES));
    FloatVector c4 = x.add(load(row, 4 * FLOAT_LANES));
    FloatVector c5 = x.add(load(row, 5 * FLOAT_LANES));
    FloatVector c6 = x.add(load(row, 6 * FLOAT_LANES));
    FloatVector c7 = x.add(load(row, 7 * FLOAT_LANES));
    for (int k = 0; k < values.length; k++) {
      x = FloatVector.broadcast(FLOATS, values[k]);
      row = panel[indices[k]];
      c0 = x.fma(load(row, 0), c0);
      c1 = x.fma(load(row, FLOAT_LANES), c1);
      c2 = x.fma(load(row, 2 * FLOAT_LANES), c2);
      c3 = x.fma(load(row, 3 * FLOAT_LANES), c3);
      c4 = x.fma(load(row, 4 * FLOAT_LANES), c4);
      c5 = x.fma(load(row, 5 * FLOAT_LANES), c5);
      c6 = x.fma(load(row, 6 * FLOAT_LANES), c6);
      c7 = x.fma(load(row, 7 * FLOAT_LANES), c7);
    }
    c0.intoArray(out, at);
    c1.intoArray(out, at + FLOAT_LANES);
    c2.intoArray(out, at + 2 * FLOAT_LANES);
    c3.intoArray(out, at + 3 * FLOAT_LANES);
    c4.intoArray(out, at + 4 * FLOAT_LANES);
    c5.intoArray(out, at + 5 * FLOAT_LANES);
    c6.intoArray(out, at + 6 * FLOAT_LANES);
    c7.intoArray(out, at + 7 * FLOAT_LANES);
  }

  /**
   * Adds half a strip of values, under two sets of weights by row, to two sums from a column on.
   */
  static void addWeighted(
      float[] sumsA,
      float[] sumsB,
      int column,
      float[] weightsA,
      float[] weightsB,
      int first,
      int count,
      float[] values) {
    int offset = column % STRIP;
    FloatVector a0 = load(sumsA, column);
    FloatVector a1 = load(sumsA, column + FLOAT_LANES);
    FloatVector a2 = load(sumsA, column + 2 * FLOAT_LANES);
    FloatVector a3 = load(sumsA, column + 3 * FLOAT_LANES);
    FloatVector b0 = load(sumsB, column);
    FloatVector b1 = load(sumsB, column + FLOAT_LANES);
    FloatVector b2 = load(sumsB, column + 2 * FLOAT_LANES);
    FloatVector b3 = load(sumsB, column + 3 * FLOAT_LANES);
    for (int k = 0; k < count; k++) {
      FloatVector x = FloatVector.broadcast(FLOATS, weightsA[first + k]);
      FloatVector y = FloatVector.broadcast(FLOATS, weightsB[first + k]);
      FloatVector v = load(values, offset + k * STRIP);
      a0 = x.fma(v, a0);
      b0 = y.fma(v, b0);
      v = load(values, offset + k * STRIP + FLOAT_LANES);
      a1 = x.fma(v, a1);
      b1 = y.fma(v, b1);
      v = load(values, offset + k * STRIP + 2 * FLOAT_LANES);
      a2 = x.fma(v, a2);
      b2 = y.fma(v, b2);
      v = load(values, offset + k * STRIP + 3 * FLOAT_LANES);
      a3 = x.fma(v, a3);
      b3 = y.fma(v, b3);
    }
    a0.intoArray(sumsA, column);
    a1.intoArray(sumsA, column + FLOAT_LANES);
    a2.intoArray(sumsA, column + 2 * FLOAT_LANES);
    a3.intoArray(sumsA, column + 3 * FLOAT_LANES);
    b0.intoArray(sumsB, column);
    b1.intoArray(sumsB, column + FLOAT_LANES);
    b2.intoArray(sumsB, column + 2 * FLOAT_LANES);
    b3.intoArray(sumsB, column + 3 * FLOAT_LANES);
  }

  private static DoubleVector load(double[] array, int at) {
    return DoubleVector.fromArray(DOUBLES, array, at);
  }

  private static FloatVector load(float[] array, int at) {
    return FloatVector.fromArray(FLOATS, array, at);
  }
}
