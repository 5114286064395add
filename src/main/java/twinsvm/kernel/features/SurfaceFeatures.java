package twinsvm.kernel.features;

import java.util.Arrays;
import twinsvm.data.Rows;
import twinsvm.kernel.KernelMatrix;
import twinsvm.math.Vectors;

/** A kernel-generated surface: phi(x) = (K(x, basis), bias). */
public final class SurfaceFeatures extends BasisFeatures {
  /** Roots of the basis rows' weights: a row of weight 2 must act as two equal columns. */
  private final double[] scales;

  public SurfaceFeatures(KernelMatrix training, int[] basisRows, double[] rowWeights) {
    this(
        training,
        training.rows().select(basisRows),
        Arrays.stream(basisRows).mapToDouble(row -> Math.sqrt(rowWeights[row])).toArray());
  }

  private SurfaceFeatures(KernelMatrix training, Rows basis, double[] scales) {
    super(training, basis);
    this.scales = scales;
  }

  /** The plain kernel values behind other features. */
  SurfaceFeatures(BasisFeatures other) {
    super(other);
    scales = Vectors.filled(basisSize, 1);
  }

  @Override
  double[] coefficients(double[] z) {
    double[] coefficients = Arrays.copyOf(z, basisSize);
    map(new double[][] {coefficients}, 1);
    return coefficients;
  }

  @Override
  void map(double[][] kernelRows, int count) {
    for (int k = 0; k < count; k++) {
      double[] row = kernelRows[k];
      for (int j = 0; j < scales.length; j++) {
        row[j] *= scales[j];
      }
    }
  }

  @Override
  public Recipe recipe() {
    Basis basis = basis();
    double[] roots = scales;
    return (rows, workers) -> new SurfaceFeatures(basis.on(rows, workers), basis.rows(), roots);
  }

  @Override
  public double length(double[] z) {
    double[] u = coefficients(z);
    return Math.sqrt(Math.max(0, Vectors.dot(u, amongBasis().times(u))));
  }
}
