package twinsvm.selection.cells;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Optional;
import twinsvm.data.Group;
import twinsvm.data.RowShard;
import twinsvm.math.Vectors;
import twinsvm.selection.Decomposition;
import twinsvm.solver.dispatch.Capacity;
import twinsvm.solver.dispatch.Landmarks;
import twinsvm.solver.dispatch.Workspace;

/**
 * How some rows are to be cut into cells.
 *
 * @param rows all the training rows
 * @param cellRows about how many of them each cell trains on
 * @param landmarks the basis within a cell, as for -landmarks
 * @param classes the number of declared classes, or 0 for a regression
 */
public record CellPlan(long rows, int cellRows, int landmarks, int classes)
    implements Serializable {
  private static final long serialVersionUID = 1;

  /** The value of -cell-size that leaves the choice to this class. */
  public static final int AUTOMATIC = -1;

  /** The value of -cell-size that asks for a single model. */
  public static final int OFF = 0;

  /** A row trains this many cells on average. */
  private static final double OVERLAP = 2;

  /** This many sampled rows for each cell fix its size to about 5 %. */
  private static final int SAMPLE_PER_CELL = 200;

  private static final int SMALLEST_SAMPLE = 20_000;

  /** With the reference to its row. */
  private static final int BYTES_PER_COEFFICIENT = 16;

  /** A cell is thinned only if it is this many times its planned size. */
  private static final double CROWDED = 1.25;

  /**
   * The size of a training set.
   *
   * @param inOneProblem the most rows that meet in one problem, were there no cells
   * @param classes the number of declared classes, or 0 for a regression
   */
  public record Size(long rows, long inOneProblem, int classes) {

    public static Size ofRegression(long rows) {
      return new Size(rows, rows, 0);
    }

    public static Size ofClasses(double[] rowsByClass, Decomposition decomposition) {
      long[] sizes = Arrays.stream(rowsByClass).mapToLong(Math::round).sorted().toArray();
      long rows = Arrays.stream(sizes).sum();
      int last = sizes.length - 1;
      boolean pairs = decomposition == Decomposition.ONE_VS_ONE && last > 0;
      return new Size(rows, pairs ? sizes[last] + sizes[last - 1] : rows, sizes.length);
    }
  }

  /** The cells that -cell-size asks for, or none for a single model. */
  public static Optional<CellPlan> of(
      int cellSize, Size size, Capacity capacity, Workspace.Settings settings) {
    if (cellSize > 0) {
      return Optional.of(new CellPlan(size.rows, cellSize, settings.landmarks(), size.classes))
          .filter(plan -> size.rows > cellSize);
    }
    return Optional.of(
            new CellPlan(size.rows, capacity.cellRows(), capacity.cellLandmarks(), size.classes))
        .filter(plan -> isAutomatic(cellSize, settings) && size.inOneProblem > capacity.rows());
  }

  /** One cell of all the rows, which is how a cluster fits a single exact model. */
  public static CellPlan single(Size size) {
    return new CellPlan(size.rows, Math.toIntExact(size.rows), Landmarks.AUTOMATIC, size.classes);
  }

  /** Whether the options leave it to the size of the data how a kernel model is built. */
  public static boolean isAutomatic(int cellSize, Workspace.Settings settings) {
    return cellSize == AUTOMATIC
        && settings.landmarks() == Landmarks.AUTOMATIC
        && !settings.kernel().isLinear();
  }

  /** The number of cells to aim for. The shape of the data decides how many there are. */
  public int count() {
    return rows <= cellRows ? 1 : Math.toIntExact((long) Math.ceil(OVERLAP * rows / cellRows));
  }

  /** About how much memory the model takes, if a copy of a row takes so many bytes. */
  double modelBytes(double bytesPerRow, boolean linear) {
    double pairs = Math.max(1, classes * (classes - 1.0) / 2);
    double basis = landmarks > 0 ? Math.min(cellRows, landmarks * pairs) : cellRows;
    double planesPerRow = 2.0 * Math.max(1, classes - 1);
    return linear ? 0 : count() * basis * (bytesPerRow + BYTES_PER_COEFFICIENT * planesPerRow);
  }

  /** How many rows it takes to lay the cells out. */
  int sampleRows() {
    return Math.toIntExact(
        Math.min(rows, Math.max(SMALLEST_SAMPLE, (long) SAMPLE_PER_CELL * count())));
  }

  /** The rows that a cell is fitted to, given those that have joined it. */
  Group fitted(RowShard data, int[] members) {
    Group all = new Group(members, Vectors.select(data.weights(), members));
    return members.length > CROWDED * cellRows
        ? RepeatedRows.thinned(data, all, classes > 0, cellRows)
        : all;
  }
}
