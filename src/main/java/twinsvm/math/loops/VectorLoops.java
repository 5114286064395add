package twinsvm.math.loops;

import java.util.Arrays;

/**
 * The products on the Vector API. As in BLIS (Van Zee and van de Geijn, 2015), the right factor is
 * packed into panels, and {@link VectorKernels} holds a small tile of the result in registers.
 */
final class VectorLoops implements Loops {
  private static final int TILE_ROWS = VectorKernels.TILE_ROWS;
  private static final int DOUBLE_PANEL = VectorKernels.DOUBLE_PANEL;
  private static final int FLOAT_PANEL = VectorKernels.FLOAT_PANEL;
  private static final int STRIP = VectorKernels.STRIP;

  /** A panel of doubles this deep stays in the first cache. */
  private static final int MAX_DEPTH = 256;

  /** Rows whose kernel values are made at a time: 16 KB of them, for the first cache. */
  private static final int BATCH = 4096 / STRIP;

  /** Takes the kernel values of some rows against a strip of columns, STRIP to a row. */
  private interface Sink {
    void accept(float[] values, int firstRow, int rows, int firstColumn, int columns);
  }

  @Override
  public void multiply(
      double[][] out, double[][] a, double[][] b, int rows, int depth, int length) {
    int padded = roundUp(rows, TILE_ROWS);
    double[][] left = padded(a, rows, padded);
    double[] panel = new double[Math.min(depth, MAX_DEPTH) * DOUBLE_PANEL];
    double[][] edge = new double[TILE_ROWS][DOUBLE_PANEL];
    for (int start = 0; start < depth; start += MAX_DEPTH) {
      int end = Math.min(depth, start + MAX_DEPTH);
      for (int j = 0; j < length; j += DOUBLE_PANEL) {
        int width = Math.min(DOUBLE_PANEL, length - j);
        pack(b, start, end, j, width, panel);
        for (int r = 0; r < rows; r += TILE_ROWS) {
          int count = Math.min(TILE_ROWS, rows - r);
          if (count == TILE_ROWS && width == DOUBLE_PANEL && out[r].length >= j + width) {
            VectorKernels.addTile(out, r, j, left, r, start, end, panel);
          } else if (out[r + count - 1].length > j) {
            copyEdge(out, r, count, j, width, edge, false);
            VectorKernels.addTile(edge, 0, 0, left, r, start, end, panel);
            copyEdge(out, r, count, j, width, edge, true);
          }
        }
      }
    }
  }

  private static void pack(
      double[][] b, int start, int end, int column, int width, double[] panel) {
    if (width == DOUBLE_PANEL) {
      VectorKernels.pack(b, start, end, column, panel);
      return;
    }
    for (int k = start; k < end; k++) {
      System.arraycopy(b[k], column, panel, (k - start) * DOUBLE_PANEL, width);
    }
  }

  /** A tile that overhangs the matrix is updated in a copy. */
  private static void copyEdge(
      double[][] out, int row, int count, int column, int width, double[][] edge, boolean back) {
    for (int k = 0; k < count; k++) {
      int reach = Math.min(width, out[row + k].length - column);
      if (reach > 0 && back) {
        System.arraycopy(edge[k], 0, out[row + k], column, reach);
      } else if (reach > 0) {
        System.arraycopy(out[row + k], column, edge[k], 0, reach);
      }
    }
  }

  @Override
  public void fill(RadialProfile profile, FloatRows rows, FloatColumns columns, float[][] out) {
    evaluate(
        profile,
        rows,
        columns,
        (values, firstRow, count, firstColumn, width) -> {
          for (int k = 0; k < count; k++) {
            System.arraycopy(values, k * STRIP, out[firstRow + k], firstColumn, width);
          }
        });
  }

  @Override
  public void addSums(
      RadialProfile profile,
      FloatRows rows,
      FloatColumns columns,
      float[][] weights,
      float[][] sums) {
    float[][] wide = new float[sums.length][];
    Arrays.setAll(wide, p -> Arrays.copyOf(sums[p], roundUp(columns.size(), STRIP)));
    evaluate(
        profile,
        rows,
        columns,
        (values, firstRow, count, firstColumn, width) -> {
          for (int p = 0; p < wide.length; p += 2) {
            float[] a = weights[p];
            float[] b = weights[p + 1];
            if (!FloatRowSums.allZero(a, firstRow, count)
                || !FloatRowSums.allZero(b, firstRow, count)) {
              for (int j = 0; j < width; j += 2 * FLOAT_PANEL) {
                VectorKernels.addWeighted(
                    wide[p], wide[p + 1], firstColumn + j, a, b, firstRow, count, values);
              }
            }
          }
        });
    for (int p = 0; p < sums.length; p++) {
      System.arraycopy(wide[p], 0, sums[p], 0, columns.size());
    }
  }

  private static void evaluate(
      RadialProfile profile, FloatRows rows, FloatColumns columns, Sink sink) {
    int[][] indices = rows.indices();
    int padded = roundUp(rows.size(), TILE_ROWS);
    float[][] left = padded(rows.values(), rows.size(), padded);
    float[] rowTerms = Arrays.copyOf(rows.terms(), padded);
    int depth = columns.transposed().length;
    // Dense rows take narrow panels, and sparse ones an array for each attribute. Terms come last.
    float[][] panels =
        indices == null
            ? new float[STRIP / FLOAT_PANEL][(depth + 1) * FLOAT_PANEL]
            : new float[depth + 1][STRIP];
    float[] values = new float[BATCH * STRIP];
    for (int j = 0; j < columns.size(); j += STRIP) {
      int width = Math.min(STRIP, columns.size() - j);
      for (int k = 0; k <= depth; k++) {
        float[] source = k < depth ? columns.transposed()[k] : columns.terms();
        if (indices == null) {
          pack(source, j, width, panels, k * FLOAT_PANEL);
        } else {
          System.arraycopy(source, j, panels[k], 0, width);
        }
      }
      for (int first = 0; first < rows.size(); first += BATCH) {
        int count = Math.min(BATCH, rows.size() - first);
        if (indices == null) {
          for (int q = 0; q * FLOAT_PANEL < width; q++) {
            denseTiles(left, rowTerms, first, count, panels[q], values, q * FLOAT_PANEL);
          }
        } else {
          for (int k = 0; k < count; k++) {
            int row = first + k;
            VectorKernels.sparseRow(
                left[row], indices[row], rowTerms[row], panels, values, k * STRIP);
          }
        }
        profile.apply(values, count * STRIP);
        sink.accept(values, first, count, j, width);
      }
    }
  }

  private static void denseTiles(
      float[][] rows, float[] terms, int first, int count, float[] panel, float[] out, int column) {
    for (int k = 0; k < count; k += TILE_ROWS) {
      VectorKernels.denseTile(rows, terms, first + k, panel, out, k * STRIP + column);
    }
  }

  private static void pack(float[] source, int from, int width, float[][] panels, int at) {
    for (int q = 0; q * FLOAT_PANEL < width; q++) {
      int done = q * FLOAT_PANEL;
      System.arraycopy(source, from + done, panels[q], at, Math.min(FLOAT_PANEL, width - done));
    }
  }

  /** Repeats the last row to fill the last tile. */
  private static <T> T[] padded(T[] rows, int count, int size) {
    T[] padded = Arrays.copyOf(rows, size);
    for (int k = count; k < size; k++) {
      padded[k] = rows[count - 1];
    }
    return padded;
  }

  private static int roundUp(int count, int multiple) {
    return (count + multiple - 1) / multiple * multiple;
  }
}
