package twinsvm.solver.papers;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import twinsvm.data.Rows;
import twinsvm.kernel.features.Features;
import twinsvm.kernel.features.LinearFeatures;
import twinsvm.math.Memory;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;

/** The features of chosen rows, without the bias column. Sparse rows stay sparse. */
final class FeatureReader {
  /** Features are worth storing when each row will be read this often. */
  private static final double MIN_PASSES_TO_STORE = 3;

  /** Stored features are computed in parallel tasks of this many rows. */
  private static final int ROWS_PER_TASK = 128;

  private final Features phi;
  private final @Nullable Rows stored;

  /** Storing the features or not gives the same numbers. */
  FeatureReader(Features phi, double passes, Workers workers) {
    this.phi = phi;
    int size = phi.rows().size();
    if (phi instanceof LinearFeatures) {
      stored = phi.rows();
    } else if (passes >= MIN_PASSES_TO_STORE && Memory.fits(16.0 * size * phi.width())) {
      double[][] all = new double[size][];
      workers.forRanges(
          size,
          ROWS_PER_TASK,
          (from, to) ->
              System.arraycopy(compute(Vectors.range(from, to)), 0, all, from, to - from));
      stored = Rows.dense(all, phi.width() - 1);
    } else {
      stored = null;
    }
  }

  /** What the rows that are read leave out of their stored entries. */
  double[] centre() {
    return stored == null ? new double[phi.width() - 1] : stored.centre();
  }

  Rows read(int[] which) {
    return stored == null ? Rows.dense(compute(which), phi.width() - 1) : stored.select(which);
  }

  private double[][] compute(int[] which) {
    double[][] rows = new double[which.length][phi.width()];
    phi.copyRows(which, 0, which.length, rows);
    Arrays.setAll(rows, k -> Arrays.copyOf(rows[k], phi.width() - 1));
    return rows;
  }
}
