package twinsvm.kernel;

import java.util.Arrays;
import java.util.List;
import twinsvm.data.Rows;
import twinsvm.math.FloatProducts;
import twinsvm.math.Workers;

/** Updates scores with the RBF kernel in single precision. Large fits spend their time here. */
final class FloatUpdater implements ScoreUpdater {
  /** The typical error of a kernel value. */
  private static final double ERROR = 1e-6;

  /** Beyond this value of gamma |x|^2, single precision loses the distances of a row. */
  private static final double FAR = 500;

  private final double rate;
  private final Rows rows;
  private final Workers workers;
  private final float[] terms;
  private final List<Panel> panels;

  private record Panel(float[][] transposed, float[] terms) {}

  FloatUpdater(Gaussian kernel, Rows rows, Workers workers) {
    this.rate = 2 * kernel.gamma();
    this.rows = rows;
    this.workers = workers;
    terms = new float[rows.size()];
    for (int i = 0; i < terms.length; i++) {
      terms[i] = (float) Gaussian.term(rows, i);
    }
    panels = workers.map(Workers.pieces(rows.size(), Tile.WIDTH), t -> panel(t * Tile.WIDTH));
  }

  static boolean suits(Gaussian kernel, Rows rows, double allowedError) {
    boolean inRange = kernel.gamma() > 1e-20 && kernel.gamma() < 1e20;
    if (allowedError < ERROR || !inRange || !DotTile.isWorthTransposing(rows)) {
      return false;
    }
    for (int i = 0; i < rows.size(); i++) {
      if (-2 * kernel.gamma() * Gaussian.term(rows, i) > FAR) {
        return false;
      }
    }
    return true;
  }

  private Panel panel(int from) {
    int to = Math.min(rows.size(), from + Tile.WIDTH);
    float[][] transposed = new float[rows.width()][to - from];
    for (int j = from; j < to; j++) {
      double[] values = rows.values(j);
      int[] indices = rows.indices(j);
      for (int k = 0; k < values.length; k++) {
        transposed[indices[k]][j - from] = (float) values[k];
      }
    }
    return new Panel(transposed, Arrays.copyOfRange(terms, from, to));
  }

  @Override
  public void add(int[] which, double[][] changes, double[][] scores) {
    PairedChanges paired = new PairedChanges(changes, which.length);
    workers.forRanges(
        rows.size(),
        Tile.WIDTH,
        (from, to) -> {
          Panel panel = panels.get(from / Tile.WIDTH);
          float[][] scratch = new float[Columns.ROWS_AT_ONCE][to - from];
          float[][] sums = new float[paired.planes()][to - from];
          for (int batch = 0; batch < paired.batches(); batch++) {
            addBatch(panel, which, paired, batch, scratch, sums);
          }
          for (int p = 0; p < scores.length; p++) {
            addTo(scores[p], from, sums[p]);
          }
        });
  }

  private void addBatch(
      Panel panel,
      int[] which,
      PairedChanges paired,
      int batch,
      float[][] scratch,
      float[][] sums) {
    int count = paired.count(batch);
    int first = batch * scratch.length;
    for (int k = 0; k < count; k += 2) {
      int partner = which[first + Math.min(k + 1, count - 1)];
      fillPair(panel, which[first + k], partner, scratch[k], scratch[k + 1]);
    }
    for (int p = 0; p < sums.length; p += 2) {
      double[] a = paired.of(p, batch);
      double[] b = paired.of(p + 1, batch);
      FloatProducts.addRowsTwice(sums[p], sums[p + 1], a, b, scratch, count, sums[p].length);
    }
  }

  private void fillPair(Panel panel, int a, int b, float[] outA, float[] outB) {
    int width = outA.length;
    double[] x = rows.values(a);
    double[] y = rows.values(b);
    FloatProducts.start(outA, panel.terms, terms[a]);
    FloatProducts.start(outB, panel.terms, terms[b]);
    if (rows.isDense()) {
      FloatProducts.addRowsTwice(outA, outB, x, y, panel.transposed, x.length, width);
    } else {
      FloatProducts.addRows(outA, x, panel.transposed, rows.indices(a), x.length, width);
      FloatProducts.addRows(outB, y, panel.transposed, rows.indices(b), y.length, width);
    }
    FloatProducts.decay(outA, rate, width);
    FloatProducts.decay(outB, rate, width);
  }

  private static void addTo(double[] scores, int from, float[] sums) {
    for (int j = 0; j < sums.length; j++) {
      scores[from + j] += sums[j];
    }
  }
}
