package twinsvm.kernel;

import java.util.List;
import twinsvm.data.Rows;
import twinsvm.math.Products;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;

/** A kernel against any number of fixed rows, as consecutive tiles. */
public final class Columns {
  /** Rows per call of a tile: enough to repay packing its columns, few enough to stay in cache. */
  public static final int ROWS_AT_ONCE = 24;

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

  /** Adds weights[p][k] times the kernel of row which[k] and column j to sums[p][j]. */
  void addSums(Rows rows, int[] which, double[][] weights, double[][] sums, Workers workers) {
    workers.forEach(
        tiles.size(),
        t -> {
          Tile tile = tiles.get(t);
          double[][] values = new double[Math.min(ROWS_AT_ONCE, which.length)][tile.width()];
          double[][] factors = new double[weights.length][ROWS_AT_ONCE];
          double[][] part = new double[weights.length][tile.width()];
          for (int first = 0; first < which.length; first += ROWS_AT_ONCE) {
            workers.checkStop();
            int count = Math.min(ROWS_AT_ONCE, which.length - first);
            tile.fill(rows, which, first, count, values);
            for (int p = 0; p < weights.length; p++) {
              System.arraycopy(weights[p], first, factors[p], 0, count);
            }
            Products.multiply(part, factors, values, weights.length, count, tile.width());
          }
          for (int p = 0; p < weights.length; p++) {
            for (int j = 0; j < tile.width(); j++) {
              sums[p][t * Tile.WIDTH + j] += part[p][j];
            }
          }
        });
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
