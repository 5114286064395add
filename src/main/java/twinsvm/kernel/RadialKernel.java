package twinsvm.kernel;

import java.util.Arrays;
import twinsvm.data.Rows;
import twinsvm.math.Vectors;
import twinsvm.math.loops.RadialProfile;

/** A kernel that depends on gamma |x - y|^2 alone, and is 1 where that is 0. */
public interface RadialKernel extends KernelFunction {
  /** Beyond this value of gamma |x|^2, expanding the square would cancel too many digits. */
  double MAX_EXPANDED = 1e5;

  double gamma();

  RadialProfile profile();

  @Override
  default Tile tile(Rows columns) {
    double[] terms = new double[columns.size()];
    Arrays.setAll(terms, j -> term(columns, j));
    return new DotTile(columns, terms) {
      @Override
      protected double term(Rows rows, int row) {
        return RadialKernel.term(rows, row);
      }

      @Override
      protected void finish(Rows rows, int row, double term, double[] sums) {
        if (-2 * gamma() * term > MAX_EXPANDED) {
          for (int j = 0; j < width(); j++) {
            sums[j] = rows.squaredDistance(row, columns, j) / 2;
          }
        }
        profile().apply(sums, 2 * gamma(), width());
      }
    };
  }

  /** With this term for each side, the tile's sum is minus half the squared distance. */
  static double term(Rows rows, int row) {
    return -Vectors.dot(rows.values(row), rows.values(row)) / 2;
  }
}
