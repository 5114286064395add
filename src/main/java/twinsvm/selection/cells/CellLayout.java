package twinsvm.selection.cells;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import twinsvm.data.RowShard;
import twinsvm.data.Rows;
import twinsvm.math.Limits;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;

/**
 * Which rows each cell trains on: those of its own region, and then those nearest to its border,
 * until it is full. Nearness is the shortfall of {@link Regions#forEach}.
 *
 * <p>Of two classes, every cell also gets the nearest few rows of each. So it is a two-class model
 * even where only one class occurs, and its decision values mean what they do elsewhere.
 *
 * @param reach by cell, the shortfall below which a row joins it
 * @param classReach by cell and class, the shortfall up to which a row joins it in any case; empty
 *     unless there are two classes
 */
record CellLayout(Regions regions, double[] reach, double[][] classReach) implements Serializable {
  private static final long serialVersionUID = 1;

  /** The rows of each class, within the sample, that every cell gets. */
  private static final int FEWEST_OF_A_CLASS = 2;

  private static final int ROWS_PER_TASK = 2048;

  /** Lays the cells out from a uniform sample, which the function draws in the given size. */
  static CellLayout of(IntFunction<RowShard> draw, CellPlan plan, long seed, Workers workers) {
    if (plan.count() > Limits.CELLS) {
      throw new IllegalArgumentException(
          "Cells of "
              + plan.cellRows()
              + " rows would number "
              + plan.count()
              + ", and the limit is "
              + Limits.CELLS
              + ". Raise -cell-size.");
    }
    RowShard sample = draw.apply(plan.sampleRows());
    Rows rows = sample.rows();
    Regions regions = RegionSearch.of(rows, plan.count(), seed, workers);
    int full = (int) Math.ceil((double) plan.cellRows() * rows.size() / (double) plan.rows());
    double[] reach = new double[regions.size()];
    double[][] classReach = new double[reach.length][plan.classes() == 2 ? 2 : 0];
    regions.forEach(
        rows,
        (shortfalls, cell) -> {
          workers.checkStop();
          Arrays.setAll(classReach[cell], label -> classReach(shortfalls, sample, label));
          reach[cell] = smallest(Arrays.stream(shortfalls), full + 1);
        });
    return new CellLayout(regions, reach, classReach);
  }

  /** A class that the sample hardly holds is so rare that all of it may join every cell. */
  private static double classReach(double[] shortfalls, RowShard sample, int label) {
    return smallest(
        IntStream.range(0, shortfalls.length)
            .filter(i -> sample.outcomes()[i] == label)
            .mapToDouble(i -> shortfalls[i]),
        FEWEST_OF_A_CLASS);
  }

  /** The value of this rank, counted from 1; infinite if there are fewer. */
  private static double smallest(DoubleStream values, int rank) {
    return values.sorted().skip(rank - 1L).findFirst().orElse(Double.POSITIVE_INFINITY);
  }

  /** By cell, the rising indices of the rows that join it. No row's fate depends on another. */
  List<int[]> members(RowShard data, Workers workers) {
    int size = data.rows().size();
    List<int[][]> parts =
        workers.map(
            Workers.pieces(size, ROWS_PER_TASK),
            k -> members(data, k * ROWS_PER_TASK, Math.min(size, (k + 1) * ROWS_PER_TASK)));
    return workers.map(
        reach.length,
        cell -> parts.stream().flatMapToInt(part -> Arrays.stream(part[cell])).toArray());
  }

  private int[][] members(RowShard data, int from, int to) {
    int[][] members = new int[reach.length][];
    regions.forEach(
        data.rows().select(Vectors.range(from, to)),
        (shortfalls, cell) ->
            members[cell] =
                IntStream.range(from, to)
                    .filter(i -> joins(cell, shortfalls[i - from], data.outcomes()[i]))
                    .toArray());
    return members;
  }

  private boolean joins(int cell, double shortfall, double outcome) {
    return shortfall == 0
        || shortfall < reach[cell]
        || (classReach[cell].length > 0 && shortfall <= classReach[cell][(int) outcome]);
  }
}
