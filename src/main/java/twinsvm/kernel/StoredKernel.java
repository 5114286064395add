package twinsvm.kernel;

import java.util.Arrays;
import twinsvm.data.Rows;

/**
 * A kernel whose values are looked up, so that many fits on parts of the same rows share them. Its
 * rows are {@link #rows row numbers}.
 */
public record StoredKernel(double[][] values) implements KernelFunction {
  private static final long serialVersionUID = 1;

  public Rows rows() {
    double[][] numbers = new double[values.length][];
    Arrays.setAll(numbers, i -> new double[] {i});
    return Rows.dense(numbers, 1);
  }

  @Override
  public Tile tile(Rows columns) {
    int[] places = new int[columns.size()];
    Arrays.setAll(places, j -> (int) columns.values(j)[0]);
    return new Tile() {
      @Override
      public int width() {
        return places.length;
      }

      @Override
      public void fill(Rows rows, int[] which, int first, int count, double[][] out) {
        for (int k = 0; k < count; k++) {
          double[] row = values[(int) rows.values(which[first + k])[0]];
          double[] target = out[k];
          for (int j = 0; j < places.length; j++) {
            target[j] = row[places[j]];
          }
        }
      }
    };
  }

  @Override
  public String describe() {
    return "stored values";
  }
}
