package twinsvm.kernel;

import java.util.Arrays;
import twinsvm.data.Rows;

/**
 * A user's kernel matrix, of which the first column of a row holds the index. Unlike a {@link
 * StoredKernel}, it checks each index and is saved with the model.
 *
 * @param source where the matrix came from, for messages
 */
public record PrecomputedKernel(double[][] values, String source) implements KernelFunction {
  private static final long serialVersionUID = 1;

  @Override
  public Tile tile(Rows columns) {
    int[] places = new int[columns.size()];
    Arrays.setAll(places, j -> index(columns, j, values[0].length));
    return new Tile() {
      @Override
      public int width() {
        return places.length;
      }

      @Override
      public void fill(Rows rows, int[] which, int first, int count, double[][] out) {
        for (int k = 0; k < count; k++) {
          double[] row = values[index(rows, which[first + k], values.length)];
          for (int j = 0; j < places.length; j++) {
            out[k][j] = row[places[j]];
          }
        }
      }
    };
  }

  private int index(Rows rows, int row, int limit) {
    int[] columns = rows.indices(row);
    double index = columns.length > 0 && columns[0] == 0 ? rows.values(row)[0] : 0;
    if (!(index >= 0 && index < limit)) {
      throw new IllegalArgumentException(
          ("The kernel (-K) has no entries for row %d, counted from 0: the matrix in '%s' is %d by"
                  + " %d. Give it a row and a column for each value of the first attribute.")
              .formatted((long) index, source, values.length, values[0].length));
    }
    return (int) index;
  }

  @Override
  public String describe() {
    return "precomputed, from " + source;
  }
}
