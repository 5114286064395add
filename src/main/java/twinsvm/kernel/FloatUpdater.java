package twinsvm.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import twinsvm.data.Rows;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.math.loops.FloatColumns;
import twinsvm.math.loops.FloatRowSums;
import twinsvm.math.loops.FloatRows;

/** Updates scores with a radial kernel in single precision, and in double for its far rows. */
final class FloatUpdater implements ScoreUpdater {
  /** The cost of exp, and of keeping a value, each in stored entries of a row. */
  private static final double EXP_COST = 12;

  private static final double KEEPING_COST = 640;

  /** Rows whose sums are taken in single precision before they join the scores. */
  private static final int ROWS_PER_SUM = 1024;

  /** Rows that are computed or read at a time where some are kept, and for a block. */
  private static final int BATCH = 48;

  private final FloatKernel kernel;
  private final Rows rows;
  private final Workers workers;
  private final List<FloatColumns> tiles;
  private final RowCache cache;
  private final int[] far;
  private final Columns farColumns;
  private @Nullable Columns everyColumn;
  private float[][] block = new float[0][];

  FloatUpdater(RadialKernel radial, Rows rows, Workers workers, long cacheBytes) {
    kernel = new FloatKernel(radial);
    this.rows = rows;
    this.workers = workers;
    tiles =
        workers.map(
            Workers.pieces(rows.size(), Tile.WIDTH),
            t -> kernel.columns(Columns.slice(rows, t * Tile.WIDTH)));
    double cost = EXP_COST + (double) rows.storedEntries() / rows.size();
    cache = new RowCache(rows.size(), (int) Math.ceil(KEEPING_COST / cost), cacheBytes);
    far = kernel.far(rows);
    farColumns = new Columns(radial, rows.select(far), workers);
  }

  @Override
  public KernelBlock block(int[] which) {
    int size = which.length;
    if (block.length != size) {
      block = new float[size][size];
    }
    Rows chosen = rows.select(which);
    FloatColumns columns = kernel.columns(chosen);
    workers.forRanges(
        size,
        2 * BATCH,
        (from, to) ->
            kernel.fill(
                kernel.rows(chosen.select(Vectors.range(from, to))),
                columns,
                Arrays.copyOfRange(block, from, to)));
    int[] farChosen = kernel.far(chosen);
    if (farChosen.length > 0) {
      double[][] exact =
          new Columns(kernel.kernel(), chosen, workers).matrix(chosen, farChosen, workers);
      for (int k = 0; k < farChosen.length; k++) {
        for (int j = 0; j < size; j++) {
          block[farChosen[k]][j] = (float) exact[k][j];
          block[j][farChosen[k]] = (float) exact[k][j];
        }
      }
    }
    return new FloatBlock(block);
  }

  @Override
  public void add(int[] which, double[][] changes, double[][] scores) {
    cache.visit(which);
    for (int first = 0; first < which.length; first += ROWS_PER_SUM) {
      int end = Math.min(which.length, first + ROWS_PER_SUM);
      // The loops take planes in pairs.
      float[][] weights = new float[changes.length + changes.length % 2][end - first];
      for (int p = 0; p < changes.length; p++) {
        weights[p] = FloatKernel.scaled(Arrays.copyOfRange(changes[p], first, end), 1);
      }
      addNear(Arrays.copyOfRange(which, first, end), weights, scores);
    }
    if (far.length > 0) {
      addFar(which, changes, scores);
    }
  }

  private void addNear(int[] which, float[][] weights, double[][] scores) {
    FloatRows chosen = kernel.rows(rows.select(which));
    boolean cached = cache.hasPlaceForAny(which);
    workers.forEach(
        tiles.size(),
        t -> {
          float[][] sums =
              cached
                  ? sumsThroughCache(which, chosen, t, weights)
                  : kernel.sums(chosen, tiles.get(t), weights);
          for (int p = 0; p < scores.length; p++) {
            FloatKernel.addTo(scores[p], t * Tile.WIDTH, sums[p]);
          }
        });
  }

  /** The sums are taken in the same order as without the cache, so they are the same. */
  private float[][] sumsThroughCache(int[] which, FloatRows chosen, int tile, float[][] weights) {
    int width = tiles.get(tile).size();
    float[][] sums = new float[weights.length][width];
    float[][] values = new float[BATCH][width];
    float[][] computed = new float[BATCH][];
    int[] missing = new int[BATCH];
    for (int first = 0; first < which.length; first += BATCH) {
      int count = Math.min(BATCH, which.length - first);
      int misses = 0;
      for (int k = 0; k < count; k++) {
        if (cache.holds(which[first + k])) {
          cache.read(which[first + k], tile * Tile.WIDTH, values[k]);
        } else {
          missing[misses] = first + k;
          computed[misses++] = values[k];
        }
      }
      kernel.fill(chosen.select(Arrays.copyOf(missing, misses)), tiles.get(tile), computed);
      for (int k = 0; k < misses; k++) {
        cache.offer(which[missing[k]], tile * Tile.WIDTH, computed[k]);
      }
      FloatRowSums.addWeighted(sums, weights, first, values, count);
    }
    return sums;
  }

  /** Adds the far rows against every column, and then the other rows against the far columns. */
  private void addFar(int[] which, double[][] changes, double[][] scores) {
    int[] places = Vectors.range(0, which.length);
    IntPredicate isFar = k -> Arrays.binarySearch(far, which[k]) >= 0;
    int[] farPlaces = Arrays.stream(places).filter(isFar).toArray();
    if (farPlaces.length > 0) {
      if (everyColumn == null) {
        everyColumn = new Columns(kernel.kernel(), rows, workers);
      }
      addExactly(everyColumn, which, farPlaces, changes, scores);
    }
    double[][] sums = new double[scores.length][far.length];
    addExactly(
        farColumns, which, Arrays.stream(places).filter(isFar.negate()).toArray(), changes, sums);
    for (int p = 0; p < scores.length; p++) {
      for (int k = 0; k < far.length; k++) {
        scores[p][far[k]] += sums[p][k];
      }
    }
  }

  private void addExactly(
      Columns columns, int[] which, int[] places, double[][] changes, double[][] sums) {
    double[][] some = new double[changes.length][];
    Arrays.setAll(some, p -> Vectors.select(changes[p], places));
    columns.addSums(rows, Vectors.select(which, places), some, sums, workers);
  }
}
