package twinsvm.math.loops;

/** The products as plain loops, which need no JVM flag. */
final class PlainLoops implements Loops {
  /** Kernel rows that are summed at a time: few enough to stay in the first cache. */
  private static final int BATCH = 6;

  @Override
  public void multiply(
      double[][] out, double[][] a, double[][] b, int rows, int depth, int length) {
    for (int r = 0; r + 1 < rows; r += 2) {
      int reach = Math.min(length, out[r].length);
      RowSums.addRowsTwice(out[r], out[r + 1], a[r], a[r + 1], b, depth, reach);
    }
    if (rows % 2 == 1) {
      int last = rows - 1;

      RowSums.addRows(
          out[last], a[last], b, upTo(depth), depth, Math.min(length, out[last].length));
    }
  }

  @Override
  public void fill(RadialProfile profile, FloatRows rows, FloatColumns columns, float[][] out) {
    fill(profile, rows, 0, rows.size(), columns, out);
  }

  @Override
  public void addSums(
      RadialProfile profile,
      FloatRows rows,
      FloatColumns columns,
      float[][] weights,
      float[][] sums) {
    float[][] values = new float[BATCH][columns.size()];
    for (int first = 0; first < rows.size(); first += BATCH) {
      int count = Math.min(BATCH, rows.size() - first);
      fill(profile, rows, first, count, columns, values);
      FloatRowSums.addWeighted(sums, weights, first, values, count);
    }
  }

  private static void fill(
      RadialProfile profile,
      FloatRows rows,
      int first,
      int count,
      FloatColumns columns,
      float[][] out) {
    float[][] b = columns.transposed();
    int[][] indices = rows.indices();
    int width = columns.size();
    for (int k = 0; k < count; k += 2) {
      int row = first + k;
      int end = Math.min(count, k + 2);
      for (int each = k; each < end; each++) {
        FloatRowSums.start(out[each], columns.terms(), rows.terms()[first + each]);
      }
      boolean paired = indices == null && k + 1 < count;
      if (paired) {
        FloatRowSums.addRowsTwice(
            out[k], out[k + 1], rows.values()[row], rows.values()[row + 1], b, b.length, width);
      }
      for (int each = k; each < end; each++) {
        if (!paired) {
          float[] values = rows.values()[first + each];
          int[] which = indices == null ? upTo(b.length) : indices[first + each];
          FloatRowSums.addRows(out[each], values, b, which, values.length, width);
        }
        profile.apply(out[each], width);
      }
    }
  }

  private static int[] upTo(int count) {
    int[] all = new int[count];
    for (int k = 0; k < count; k++) {
      all[k] = k;
    }
    return all;
  }
}
