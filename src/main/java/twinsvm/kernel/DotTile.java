package twinsvm.kernel;

import static twinsvm.math.loops.Fma.mad;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import twinsvm.data.Rows;
import twinsvm.math.Products;
import twinsvm.math.loops.RowSums;

/** A kernel of the form finish(term(x) + term(y) + x.y), on the rows' stored entries. */
public abstract class DotTile implements Tile {
  /** Beyond this many columns per stored entry, transposing costs too much memory. */
  private static final int MOST_FILL = 48;

  final Rows columns;
  private final double[] columnTerms;
  private final double @Nullable [][] transposed;

  public DotTile(Rows columns, double[] columnTerms) {
    this.columns = columns;
    this.columnTerms = columnTerms;
    this.transposed = isWorthTransposing(columns) ? transpose(columns) : null;
  }

  static boolean isWorthTransposing(Rows rows) {
    return (long) rows.width() * rows.size() <= MOST_FILL * rows.storedEntries();
  }

  protected abstract double term(Rows rows, int row);

  /** Turns the sums of one row into kernel values, in place. */
  protected abstract void finish(Rows rows, int row, double term, double[] sums);

  @Override
  public final int width() {
    return columnTerms.length;
  }

  @Override
  public final void fill(Rows rows, int[] which, int first, int count, double[][] out) {
    double[] scattered = new double[transposed == null ? rows.width() : 0];
    double[] terms = new double[Math.min(count, Columns.ROWS_AT_ONCE)];
    double[][] left = new double[terms.length][];
    for (int done = 0; done < count; done += terms.length) {
      int batch = Math.min(terms.length, count - done);
      for (int k = 0; k < batch; k++) {
        terms[k] = term(rows, which[first + done + k]);
        left[k] = rows.values(which[first + done + k]);
        RowSums.start(out[done + k], columnTerms, terms[k]);
      }
      if (transposed != null && rows.isDense()) {
        double[][] some = Arrays.copyOfRange(out, done, done + batch);
        Products.multiply(some, left, transposed, batch, rows.width(), width());
      } else {
        for (int k = 0; k < batch; k++) {
          addDots(rows, which[first + done + k], out[done + k], scattered);
        }
      }
      for (int k = 0; k < batch; k++) {
        finish(rows, which[first + done + k], terms[k], out[done + k]);
      }
    }
  }

  private void addDots(Rows rows, int row, double[] out, double[] scattered) {
    double[] values = rows.values(row);
    if (transposed != null) {
      Products.addRows(out, values, transposed, rows.indices(row), values.length, width());
      return;
    }
    rows.addStored(row, 1, scattered);
    for (int j = 0; j < width(); j++) {
      double[] entries = columns.values(j);
      int[] indices = columns.indices(j);
      double sum = out[j];
      for (int k = 0; k < entries.length; k++) {
        sum = mad(entries[k], scattered[indices[k]], sum);
      }
      out[j] = sum;
    }
    rows.addStored(row, -1, scattered);
  }

  private static double[][] transpose(Rows rows) {
    double[][] result = new double[rows.width()][rows.size()];
    for (int j = 0; j < rows.size(); j++) {
      double[] values = rows.values(j);
      int[] indices = rows.indices(j);
      for (int k = 0; k < values.length; k++) {
        result[indices[k]][j] = values[k];
      }
    }
    return result;
  }
}
