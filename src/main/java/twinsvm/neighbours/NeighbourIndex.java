package twinsvm.neighbours;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import twinsvm.data.Rows;
import twinsvm.kernel.Columns;
import twinsvm.kernel.RadialKernel;
import twinsvm.kernel.Tile;
import twinsvm.math.Selection;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;

/**
 * Rows filed for nearest-neighbour search, in cells round some sampled pivots. An exact search
 * skips the cells that the triangle inequality rules out; an approximate one also skips all but the
 * nearest cells. Any thread may use it.
 */
public final class NeighbourIndex {
  private static final int ROWS_PER_PIVOT = 400;
  private static final int QUERIES_AT_ONCE = 96;

  private final Rows rows;
  private final List<Cell> cells;

  /** Each cell's pivot. A pivot with many rows has several cells. */
  private final Columns pivots;

  private final double longestPivot;

  /** Rows that are no nearer to any other pivot, and the largest of their squared lengths. */
  private record Cell(int pivot, int[] members, Tile tile, double radius, double longest) {}

  /** The seed affects the speed of an exact search, and never its result. */
  public NeighbourIndex(Rows rows, long seed, Workers workers) {
    this.rows = rows;
    int[] chosen = Vectors.sample(rows.size(), Workers.pieces(rows.size(), ROWS_PER_PIVOT), seed);
    int[] homes = new int[rows.size()];
    if (chosen.length > 1) {
      int[][] nearest =
          new NeighbourIndex(rows.select(chosen), seed, workers).of(rows, 1, workers).indices();
      Arrays.setAll(homes, i -> nearest[i][0]);
    }
    List<int[]> groups = groups(homes, chosen.length);
    cells = workers.map(groups.size(), c -> cell(chosen[homes[groups.get(c)[0]]], groups.get(c)));
    int[] pivotByCell = cells.stream().mapToInt(Cell::pivot).toArray();
    pivots = new Columns(new Closeness(), rows.select(pivotByCell), workers);
    longestPivot = longest(pivotByCell);
  }

  /** The rows of each home, cut into equal parts that fit a tile. */
  private static List<int[]> groups(int[] homes, int count) {
    List<IntStream.Builder> byHome =
        IntStream.range(0, count).mapToObj(h -> IntStream.builder()).toList();
    for (int i = 0; i < homes.length; i++) {
      byHome.get(homes[i]).add(i);
    }
    List<int[]> groups = new ArrayList<>();
    for (IntStream.Builder home : byHome) {
      int[] members = home.build().toArray();
      int length =
          Workers.pieces(members.length, Math.max(1, Workers.pieces(members.length, Tile.WIDTH)));
      for (int from = 0; from < members.length; from += length) {
        groups.add(Arrays.copyOfRange(members, from, Math.min(members.length, from + length)));
      }
    }
    return groups;
  }

  private Cell cell(int pivot, int[] members) {
    double farthest = 0;
    for (int member : members) {
      farthest = Math.max(farthest, rows.squaredDistance(pivot, rows, member));
    }
    Tile tile = new Closeness().tile(rows.select(members));
    return new Cell(pivot, members, tile, Math.sqrt(farthest), longest(members));
  }

  private double longest(int[] which) {
    return Arrays.stream(which).mapToDouble(i -> -2 * RadialKernel.term(rows, i)).max().orElse(0);
  }

  /** The exact nearest filed rows of each query. The count is capped at their number. */
  public Neighbours of(Rows queries, int count, Workers workers) {
    Search search = new Search(queries, false, Math.min(count, rows.size()), rows.size());
    return search.run(Vectors.range(0, queries.size()), workers);
  }

  /** The nearest other rows of some filed rows, by row index. The other entries are empty. */
  Neighbours ofOwnRows(int[] which, int count, int candidates, Workers workers) {
    return new Search(rows, true, count, candidates).run(which, workers);
  }

  /** Every row, in an order in which consecutive rows search the same cells. */
  int[] rowsByCell() {
    return cells.stream().flatMapToInt(cell -> Arrays.stream(cell.members)).toArray();
  }

  private final class Search {
    private final Rows queries;
    private final boolean own;
    private final int count;
    private final int probes;

    Search(Rows queries, boolean own, int count, int candidates) {
      this.queries = queries;
      this.own = own;
      this.count = count;
      probes = (int) Math.ceil((double) candidates * cells.size() / rows.size());
    }

    Neighbours run(int[] which, Workers workers) {
      int[][] indices = new int[queries.size()][];
      double[][] distances = new double[queries.size()][];
      Arrays.fill(indices, new int[0]);
      Arrays.fill(distances, new double[0]);
      workers.forRanges(
          count == 0 ? 0 : which.length,
          QUERIES_AT_ONCE,
          (from, to) -> {
            NearestCandidates[] lists = batch(Arrays.copyOfRange(which, from, to), workers);
            for (int q = from; q < to; q++) {
              indices[which[q]] = lists[q - from].indices;
              distances[which[q]] = lists[q - from].squaredDistances;
            }
          });
      return new Neighbours(indices, distances, Double.NaN);
    }

    private NearestCandidates[] batch(int[] batch, Workers workers) {
      NearestCandidates[] lists = new NearestCandidates[batch.length];
      Arrays.setAll(
          lists, q -> new NearestCandidates(queries, batch[q], own ? batch[q] : -1, count));
      double[][] bounds = new double[batch.length][cells.size()];
      pivots.fill(queries, batch, 0, batch.length, bounds);
      int[] nearest = new int[batch.length];
      Arrays.setAll(nearest, q -> toBounds(bounds[q], lists[q].rounding(longestPivot)));
      double[][] scratch = new double[Math.min(batch.length, Columns.ROWS_AT_ONCE)][Tile.WIDTH];
      int[] visitors = new int[batch.length];
      // Each query's nearest cell goes first, so that its reach shrinks early.
      for (boolean first : new boolean[] {true, false}) {
        for (int c = 0; c < cells.size(); c++) {
          int size = 0;
          for (int q = 0; q < batch.length; q++) {
            if (first == (c == nearest[q])
                && (bounds[q][c] <= lists[q].reach() || !lists[q].isFull())) {
              visitors[size++] = q;
            }
          }
          if (size > 0) {
            workers.checkStop();
            visit(cells.get(c), batch, lists, Arrays.copyOf(visitors, size), scratch);
          }
        }
      }
      return lists;
    }

    /**
     * Turns a query's closeness to each pivot into the least squared distance that a row of that
     * cell can have, or infinity for a cell that is not probed. It returns the nearest cell.
     */
    private int toBounds(double[] values, double rounding) {
      int nearest = Selection.largest(values, 1)[0];
      double home = Math.sqrt(Math.max(0, rounding - 2 * values[nearest]));
      int[] probed =
          probes < values.length
              ? Selection.largest(values, probes)
              : Vectors.range(0, values.length);
      double[] closeness = Vectors.select(values, probed);
      Arrays.fill(values, Double.POSITIVE_INFINITY);
      for (int k = 0; k < probed.length; k++) {
        double distance = Math.sqrt(Math.max(0, -2 * closeness[k] - rounding));
        double bound = Math.max(distance - cells.get(probed[k]).radius, (distance - home) / 2);
        values[probed[k]] = bound > 0 ? bound * bound * (1 - 1e-9) : 0;
      }
      return nearest;
    }

    private void visit(
        Cell cell, int[] batch, NearestCandidates[] lists, int[] visitors, double[][] scratch) {
      int[] which = new int[visitors.length];
      Arrays.setAll(which, v -> batch[visitors[v]]);
      for (int done = 0; done < which.length; done += scratch.length) {
        int size = Math.min(scratch.length, which.length - done);
        cell.tile.fill(queries, which, done, size, scratch);
        for (int v = 0; v < size; v++) {
          lists[visitors[done + v]].consider(rows, cell.members, scratch[v], cell.longest);
        }
      }
    }
  }
}
