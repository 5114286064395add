package twinsvm.kernel;

import java.util.List;
import twinsvm.data.Rows;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;

/** A kernel against any number of fixed rows, as consecutive tiles. */
public final class Columns {
  /** Rows per call of a tile: few enough for their results to stay in cache. */
  public static final int ROWS_AT_ONCE = 6;

  private final List<Tile> tiles;
  private final int size;

  public Columns(KernelFunction kernel, Rows columns, Workers workers) {
    size = columns.size();
    tiles =
        workers.map(
            Workers.pieces(size, Tile.WIDTH), t -> kernel.tile(slice(columns, t * Tile.WIDTH)));
  }

  /** The rows of the tile that starts at the given row. */
  static Rows slice(Rows rows, int first) {
    return rows.select(Vectors.range(first, Math.min(rows.size(), first + Tile.WIDTH)));
  }

  Tile tile(int index) {
    return tiles.get(index);
  }

  /** Sets the start of out[k] to the kernel of row which[first + k] and every column. */
  public void fill(Rows rows, int[] which, int first, int count, double[][] out) {
    if (tiles.size() == 1) {
      tiles.get(0).fill(rows, which, first, count, out);
      return;
    }
    double[][] scratch = new double[Math.min(count, ROWS_AT_ONCE)][Tile.WIDTH];
    for (int t = 0; t < tiles.size(); t++) {
      Tile tile = tiles.get(t);
      for (int done = 0; done < count; done += ROWS_AT_ONCE) {
        int batch = Math.min(ROWS_AT_ONCE, count - done);
        tile.fill(rows, which, first + done, batch, scratch);
        for (int k = 0; k < batch; k++) {
          System.arraycopy(scratch[k], 0, out[done + k], t * Tile.WIDTH, tile.width());
        }
      }
    }
  }

  /** The kernel of the chosen rows and every column, as a new matrix. */
  public double[][] matrix(Rows rows, int[] which, Workers workers) {
    double[][] result = new double[which.length][];
    workers.forRanges(
        which.length,
        48,
        (from, to) -> {
          double[][] part = new double[to - from][size];
          fill(rows, which, from, to - from, part);
          System.arraycopy(part, 0, result, from, part.length);
        });
    return result;
  }
}
