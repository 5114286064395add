package twinsvm.kernel;

import java.util.Arrays;
import java.util.Locale;
import twinsvm.data.Rows;
import twinsvm.math.Products;
import twinsvm.math.Vectors;

/** The RBF kernel exp(-gamma |x - y|^2). */
public record Gaussian(double gamma) implements KernelFunction {
  private static final long serialVersionUID = 1;

  /** Beyond this value of gamma |x|^2, expanding the square would cancel too many digits. */
  private static final double FAR = 1e5;

  @Override
  public Tile tile(Rows columns) {
    double[] terms = new double[columns.size()];
    Arrays.setAll(terms, j -> term(columns, j));
    return new DotTile(columns, terms) {
      @Override
      protected double term(Rows rows, int row) {
        return Gaussian.term(rows, row);
      }

      @Override
      protected void finish(Rows rows, int row, double term, double[] sums) {
        if (-2 * gamma * term > FAR) {
          for (int j = 0; j < width(); j++) {
            sums[j] = rows.squaredDistance(row, columns, j) / 2;
          }
        }
        Products.decay(sums, 2 * gamma, width());
      }
    };
  }

  /** With this term for each side, the tile's sum is minus half the squared distance. */
  public static double term(Rows rows, int row) {
    return -Vectors.dot(rows.values(row), rows.values(row)) / 2;
  }

  @Override
  public String describe() {
    return String.format(Locale.ROOT, "RBF, exp(-%.6g |x - y|^2)", gamma);
  }
}
