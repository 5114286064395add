package twinsvm.kernel;

import java.util.Arrays;
import twinsvm.math.Workers;

/** Coefficient changes cut into the batches that tiles work in, for an even number of planes. */
final class PairedChanges {
  private static final int BATCH = Columns.ROWS_AT_ONCE;

  private final double[][][] byPlane;
  private final int rows;

  PairedChanges(double[][] changes, int rows) {
    this.rows = rows;
    byPlane = new double[changes.length + changes.length % 2][batches()][];
    for (int p = 0; p < byPlane.length; p++) {
      for (int batch = 0; batch < batches(); batch++) {
        byPlane[p][batch] =
            p < changes.length
                ? Arrays.copyOfRange(changes[p], batch * BATCH, (batch + 1) * BATCH)
                : new double[BATCH];
      }
    }
  }

  int planes() {
    return byPlane.length;
  }

  int batches() {
    return Workers.pieces(rows, BATCH);
  }

  int count(int batch) {
    return Math.min(BATCH, rows - batch * BATCH);
  }

  double[] of(int plane, int batch) {
    return byPlane[plane][batch];
  }
}
