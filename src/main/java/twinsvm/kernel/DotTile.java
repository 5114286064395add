package twinsvm.kernel;

import static twinsvm.math.Fma.mad;

import org.jspecify.annotations.Nullable;
import twinsvm.data.Rows;
import twinsvm.math.Products;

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
    for (int k = 0; k < count; k += 2) {
      int a = which[first + k];
      double termA = term(rows, a);
      Products.start(out[k], columnTerms, termA);
      if (k + 1 == count) {
        addDots(rows, a, out[k], scattered);
      } else {
        int b = which[first + k + 1];
        double termB = term(rows, b);
        Products.start(out[k + 1], columnTerms, termB);
        if (transposed != null && rows.isDense()) {
          Products.addRowsTwice(
              out[k],
              out[k + 1],
              rows.values(a),
              rows.values(b),
              transposed,
              rows.width(),
              width());
        } else {
          addDots(rows, a, out[k], scattered);
          addDots(rows, b, out[k + 1], scattered);
        }
        finish(rows, b, termB, out[k + 1]);
      }
      finish(rows, a, termA, out[k]);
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
