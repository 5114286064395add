package twinsvm.kernel;

import java.util.Arrays;
import twinsvm.data.Rows;
import twinsvm.math.Vectors;

/** The kernel (x.y + constant)^exponent. */
public record Polynomial(double exponent, double constant) implements KernelFunction {
  private static final long serialVersionUID = 1;

  public static final Polynomial LINEAR = new Polynomial(1, 0);

  @Override
  public boolean isLinear() {
    return exponent == 1 && constant == 0;
  }

  @Override
  public Tile tile(Rows columns) {
    double[] centre = columns.centre();
    double shared = (Vectors.dot(centre, centre) + constant) / 2;
    double[] terms = new double[columns.size()];
    Arrays.setAll(terms, j -> shared - columns.dotStored(j, centre));
    return new DotTile(columns, terms) {
      @Override
      protected double term(Rows rows, int row) {
        return shared - rows.dotStored(row, centre);
      }

      @Override
      protected void finish(Rows rows, int row, double term, double[] sums) {
        raise(sums, width());
      }
    };
  }

  private void raise(double[] values, int length) {
    if (exponent == 1) {
      return;
    }
    boolean smallWhole = exponent > 1 && exponent <= 16 && exponent == Math.rint(exponent);
    double[] base = Arrays.copyOf(values, length);
    for (int power = 1; smallWhole && power < exponent; power++) {
      for (int j = 0; j < length; j++) {
        values[j] *= base[j];
      }
    }
    for (int j = 0; !smallWhole && j < length; j++) {
      values[j] = Math.pow(base[j], exponent);
    }
    if (!Double.isFinite(Vectors.dot(values, values, length))) {
      throw new IllegalArgumentException(
          "The kernel (-K) "
              + describe()
              + " overflows or is undefined on this data. Use a small whole exponent, and scale"
              + " the attributes (-N 0 or -N 1).");
    }
  }

  @Override
  public String describe() {
    return isLinear()
        ? "linear"
        : "polynomial, (x.y" + (constant == 0 ? "" : " + " + constant) + ")^" + exponent;
  }
}
