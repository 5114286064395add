package twinsvm.kernel.features;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Objects;
import twinsvm.data.Group;
import twinsvm.data.Rows;
import twinsvm.kernel.KernelFunction;
import twinsvm.kernel.KernelMatrix;
import twinsvm.kernel.KernelPlane;
import twinsvm.kernel.Plane;
import twinsvm.kernel.Tile;
import twinsvm.math.Vectors;

/**
 * The kernel of features less their mean over a group: k(x, y) - m(x) - m(y) + mean(m), with m(x)
 * the mean of k(x, .) over the group. It knows the training rows only, so no model holds one.
 */
public final class CentredKernel implements KernelFunction {
  private static final long serialVersionUID = 1;

  private final KernelFunction plain;
  private final Rows rows;
  private final IdentityHashMap<double[], Integer> positions = new IdentityHashMap<>();
  private final double[] shares;
  private final double[] means;
  private final double meanOfMeans;

  private CentredKernel(KernelMatrix matrix, Group group) {
    plain = matrix.kernel();
    rows = matrix.rows();
    for (int i = 0; i < rows.size(); i++) {
      positions.put(rows.values(i), i);
    }
    shares = group.averaged().spread(rows.size());
    Features linear = new LinearFeatures(rows, 0, matrix.workers());
    means = plain.isLinear() ? linear.scores(linear.sum(shares)) : matrix.times(shares);
    meanOfMeans = Vectors.dot(shares, means);
  }

  /** The centred matrix, which has no bias. It costs the kernel of every row with the group. */
  public static KernelMatrix of(KernelMatrix plain, Group group) {
    return new KernelMatrix(
        new CentredKernel(plain, group), plain.rows(), 0, plain.workers(), plain.cacheBytes());
  }

  /** The same function in terms of the plain kernel, for rows not yet seen. */
  public Plane uncentred(KernelPlane plane) {
    double total = Vectors.sum(plane.coefficients());
    double[] coefficients = new double[rows.size()];
    for (int k = 0; k < plane.basis().size(); k++) {
      coefficients[position(plane.basis(), k)] += plane.coefficients()[k];
    }
    double offset = plane.offset() + total * meanOfMeans - Vectors.dot(coefficients, means);
    Vectors.addScaled(coefficients, -total, shares);
    return KernelPlane.of(plain, rows, coefficients, offset);
  }

  @Override
  public Tile tile(Rows columns) {
    Tile tile = plain.tile(columns);
    double[] columnTerms = new double[columns.size()];
    Arrays.setAll(columnTerms, j -> meanOfMeans - means[position(columns, j)]);
    return new Tile() {
      @Override
      public int width() {
        return columnTerms.length;
      }

      @Override
      public void fill(Rows some, int[] which, int first, int count, double[][] out) {
        tile.fill(some, which, first, count, out);
        for (int k = 0; k < count; k++) {
          add(out[k], columnTerms, -means[position(some, which[first + k])]);
        }
      }
    };
  }

  @Override
  public String describe() {
    return plain.describe();
  }

  private static void add(double[] values, double[] terms, double constant) {
    for (int j = 0; j < terms.length; j++) {
      values[j] += terms[j] + constant;
    }
  }

  private int position(Rows some, int row) {
    return Objects.requireNonNull(positions.get(some.values(row)), "Not a training row");
  }
}
