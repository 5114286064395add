package twinsvm.data;

import java.util.Arrays;
import java.util.stream.IntStream;
import twinsvm.math.Memory;
import twinsvm.math.Vectors;

/** Copies of rows with other columns. Sparse rows stay sparse. */
public final class ColumnEdits {
  private ColumnEdits() {}

  /** Only the given columns, which must rise. */
  public static Rows keep(Rows rows, int[] columns) {
    if (columns.length == rows.width()) {
      return rows;
    }
    double[][] values = new double[rows.size()][];
    if (rows.isDense()) {
      Arrays.setAll(values, i -> Vectors.select(rows.values(i), columns));
      return Rows.dense(values, columns.length);
    }
    int[] places = new int[rows.width()];
    Arrays.setAll(places, j -> Arrays.binarySearch(columns, j));
    int[][] indices = new int[rows.size()][];
    for (int i = 0; i < values.length; i++) {
      int[] stored = rows.indices(i);
      int[] kept = IntStream.range(0, stored.length).filter(e -> places[stored[e]] >= 0).toArray();
      values[i] = Vectors.select(rows.values(i), kept);
      indices[i] = Arrays.stream(kept).map(e -> places[stored[e]]).toArray();
    }
    return Rows.sparse(values, indices, Vectors.select(rows.centre(), columns));
  }

  /** Replaces each row's stored entry in one column, which is 0 if it has none. */
  public static Rows change(Rows rows, int column, Change change) {
    Memory.require(
        40.0 * rows.size() + 12.0 * rows.storedEntries(),
        "A changed copy of the data",
        "Train on a sample");
    double[][] values = new double[rows.size()][];
    int[][] indices = new int[rows.size()][];
    for (int i = 0; i < values.length; i++) {
      int[] stored = rows.indices(i);
      int found = Arrays.binarySearch(stored, column);
      int place = found >= 0 ? found : -found - 1;
      values[i] = Arrays.copyOf(rows.values(i), stored.length + (found >= 0 ? 0 : 1));
      indices[i] = found >= 0 ? stored : Arrays.copyOf(stored, stored.length + 1);
      if (found < 0) {
        System.arraycopy(rows.values(i), place, values[i], place + 1, stored.length - place);
        System.arraycopy(stored, place, indices[i], place + 1, stored.length - place);
        values[i][place] = 0;
        indices[i][place] = column;
      }
      values[i][place] = change.of(i, values[i][place]);
    }
    return rows.like(values, indices);
  }

  /** A row's new entry. */
  public interface Change {
    double of(int row, double entry);
  }
}
