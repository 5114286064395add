package twinsvm.kernel;

import java.util.List;
import twinsvm.data.Rows;
import twinsvm.math.FloatProducts;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;

/** Updates scores with the RBF kernel in single precision. */
final class FloatUpdater implements ScoreUpdater {
  /** The share of rows that may be too far out for single precision. */
  private static final double MOST_FAR = 0.01;

  /** The cost of exp, and of keeping a value, each in stored entries of a row. */
  private static final double EXP_COST = 12;

  private static final double KEEPING_COST = 320;

  private final Gaussian kernel;
  private final Rows rows;
  private final Workers workers;
  private final double[] reaches;
  private final List<FloatTile> tiles;
  private final RowCache cache;
  private float[][] block = new float[0][];

  FloatUpdater(Gaussian kernel, Rows rows, Workers workers, long cacheBytes) {
    this.kernel = kernel;
    this.rows = rows;
    this.workers = workers;
    reaches = FloatTile.reaches(kernel, rows);
    tiles =
        workers.map(
            Workers.pieces(rows.size(), Tile.WIDTH),
            t -> tile(Vectors.range(t * Tile.WIDTH, Math.min(rows.size(), (t + 1) * Tile.WIDTH))));
    double cost = EXP_COST + (double) rows.storedEntries() / rows.size();
    cache = new RowCache(rows.size(), (int) Math.ceil(KEEPING_COST / cost), cacheBytes);
  }

  static boolean suits(Gaussian kernel, Rows rows, double allowedError) {
    boolean inRange = kernel.gamma() > 1e-20 && kernel.gamma() < 1e20;
    if (allowedError < FloatTile.ERROR || !inRange || !DotTile.isWorthTransposing(rows)) {
      return false;
    }
    int far = 0;
    for (double reach : FloatTile.reaches(kernel, rows)) {
      far += FloatTile.isFar(reach) ? 1 : 0;
    }
    return far <= MOST_FAR * rows.size();
  }

  private FloatTile tile(int[] which) {
    return new FloatTile(kernel, rows.select(which), Vectors.select(reaches, which));
  }

  @Override
  public KernelBlock block(int[] which) {
    int size = which.length;
    if (block.length != size + size % 2 || block[0].length != size) {
      block = new float[size + size % 2][size];
    }
    FloatTile tile = tile(which);
    workers.forRanges(
        size,
        64,
        (from, to) -> {
          for (int k = from; k < to; k += 2) {
            int partner = which[Math.min(k + 1, size - 1)];
            tile.fillPair(rows, reaches, which[k], partner, block[k], block[k + 1]);
          }
        });
    return new FloatBlock(block);
  }

  @Override
  public void add(int[] which, double[][] changes, double[][] scores) {
    PairedChanges paired = new PairedChanges(changes, which.length);
    cache.visit(which);
    workers.forRanges(
        rows.size(),
        Tile.WIDTH,
        (from, to) -> {
          // One row more than a batch, for the last row's partner.
          float[][] scratch = new float[Columns.ROWS_AT_ONCE + 1][to - from];
          float[][] sums = new float[paired.planes()][to - from];
          for (int batch = 0; batch < paired.batches(); batch++) {
            workers.checkStop();
            addBatch(from, which, paired, batch, scratch, sums);
          }
          for (int p = 0; p < scores.length; p++) {
            addTo(scores[p], from, sums[p]);
          }
        });
  }

  private void addBatch(
      int from, int[] which, PairedChanges paired, int batch, float[][] scratch, float[][] sums) {
    int count = paired.count(batch);
    int first = batch * Columns.ROWS_AT_ONCE;
    int waiting = -1;
    for (int k = 0; k < count; k++) {
      if (cache.holds(which[first + k])) {
        cache.read(which[first + k], from, scratch[k]);
      } else if (waiting < 0) {
        waiting = k;
      } else {
        compute(from, which[first + waiting], which[first + k], scratch[waiting], scratch[k]);
        waiting = -1;
      }
    }
    if (waiting >= 0) {
      int row = which[first + waiting];
      compute(from, row, row, scratch[waiting], scratch[Columns.ROWS_AT_ONCE]);
    }
    for (int p = 0; p < sums.length; p += 2) {
      double[] a = paired.of(p, batch);
      double[] b = paired.of(p + 1, batch);
      FloatProducts.addRowsTwice(sums[p], sums[p + 1], a, b, scratch, count, sums[p].length);
    }
  }

  private void compute(int from, int a, int b, float[] outA, float[] outB) {
    tiles.get(from / Tile.WIDTH).fillPair(rows, reaches, a, b, outA, outB);
    cache.offer(a, from, outA);
    cache.offer(b, from, outB);
  }

  private static void addTo(double[] scores, int from, float[] sums) {
    for (int j = 0; j < sums.length; j++) {
      scores[from + j] += sums[j];
    }
  }
}
