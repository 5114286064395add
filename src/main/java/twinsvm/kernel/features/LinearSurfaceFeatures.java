package twinsvm.kernel.features;

import java.util.Arrays;
import twinsvm.kernel.Columns;
import twinsvm.kernel.KernelMatrix;
import twinsvm.kernel.Plane;
import twinsvm.math.Products;
import twinsvm.math.Vectors;

/**
 * The surface of the linear kernel: phi(x) = (scale_j x . basis_j, bias). Its rank is at most the
 * rows' width, so sums over rows are taken in the rows' own space and mapped afterwards.
 */
public final class LinearSurfaceFeatures extends Features {
  private final LinearFeatures linear;
  private final LinearFeatures basis;
  private final Columns columns;
  private final double[] scales;

  /** The weights act as in {@link SurfaceFeatures}. */
  public LinearSurfaceFeatures(KernelMatrix training, int[] basisRows, double[] rowWeights) {
    super(training.rows(), training.bias(), training.workers());
    linear = new LinearFeatures(rows(), bias(), workers());
    basis = new LinearFeatures(rows().select(basisRows), 0, workers());
    columns = new Columns(training.kernel(), basis.rows(), workers());
    scales = Arrays.stream(basisRows).mapToDouble(row -> Math.sqrt(rowWeights[row])).toArray();
  }

  @Override
  public int width() {
    return scales.length + 1;
  }

  @Override
  public double[] scores(double[] z) {
    return linear.scores(weights(z));
  }

  @Override
  public double[] sum(double[] factors) {
    return mapped(linear.sum(factors));
  }

  @Override
  public void copyRows(int[] which, int first, int count, double[][] out) {
    columns.fill(rows(), which, first, count, out);
    for (int k = 0; k < count; k++) {
      scale(out[k]);
      out[k][scales.length] = bias();
    }
  }

  @Override
  protected void addOuterProducts(
      int[] which, double[] weights, int from, int to, double[][] lower) {
    int inner = linear.width();
    if (inner >= width()) {
      super.addOuterProducts(which, weights, from, to, lower);
      return;
    }
    double[][] gram = Products.triangle(inner);
    linear.addOuterProducts(which, weights, from, to, gram);
    double[][] halfMapped = new double[inner][];
    double[] row = new double[inner];
    for (int a = 0; a < inner; a++) {
      workers().checkStop();
      for (int b = 0; b < inner; b++) {
        row[b] = gram[Math.max(a, b)][Math.min(a, b)];
      }
      halfMapped[a] = mapped(row);
    }
    int[] all = Vectors.range(0, inner);
    for (int j = 0; j < scales.length; j++) {
      workers().checkStop();
      basis.rows().copyCentred(j, row);
      Products.addRows(lower[j], Vectors.scaled(scales[j], row), halfMapped, all, inner - 1, j + 1);
    }
    Vectors.addScaled(lower[scales.length], 1, halfMapped[inner - 1]);
  }

  @Override
  public Plane plane(double[] z) {
    return linear.plane(weights(z));
  }

  @Override
  public double length(double[] z) {
    return linear.length(weights(z));
  }

  /** The linear features' coordinates that give the same scores as z. */
  private double[] weights(double[] z) {
    double[] weights = basis.sum(scale(Arrays.copyOf(z, scales.length)));
    weights[weights.length - 1] = z[scales.length];
    return weights;
  }

  /** Turns a sum of linear features into the same sum of these. */
  private double[] mapped(double[] sum) {
    double[] mapped = scale(Arrays.copyOf(basis.scores(sum), width()));
    mapped[scales.length] = sum[sum.length - 1];
    return mapped;
  }

  private double[] scale(double[] values) {
    for (int j = 0; j < scales.length; j++) {
      values[j] *= scales[j];
    }
    return values;
  }
}
