package twinsvm.kernel;

import twinsvm.data.Rows;
import twinsvm.math.Products;
import twinsvm.math.Workers;

/** Updates scores with any kernel, in double precision. */
record DoubleUpdater(KernelMatrix matrix, Columns columns, Rows rows, Workers workers)
    implements ScoreUpdater {
  @Override
  public KernelBlock block(int[] which) {
    return KernelBlock.of(matrix.block(which));
  }

  @Override
  public void add(int[] which, double[][] changes, double[][] scores) {
    PairedChanges paired = new PairedChanges(changes, which.length);
    workers.forRanges(
        rows.size(),
        Tile.WIDTH,
        (from, to) -> {
          Tile tile = columns.tile(from / Tile.WIDTH);
          double[][] scratch = new double[Columns.ROWS_AT_ONCE][to - from];
          double[][] sums = new double[paired.planes()][to - from];
          for (int batch = 0; batch < paired.batches(); batch++) {
            workers.checkStop();
            int count = paired.count(batch);
            tile.fill(rows, which, batch * scratch.length, count, scratch);
            for (int p = 0; p < sums.length; p += 2) {
              double[] a = paired.of(p, batch);
              double[] b = paired.of(p + 1, batch);
              Products.addRowsTwice(sums[p], sums[p + 1], a, b, scratch, count, to - from);
            }
          }
          for (int p = 0; p < scores.length; p++) {
            for (int j = from; j < to; j++) {
              scores[p][j] += sums[p][j - from];
            }
          }
        });
  }
}
