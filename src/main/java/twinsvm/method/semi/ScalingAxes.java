package twinsvm.method.semi;

import java.util.Arrays;
import twinsvm.math.Eigenpairs;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;

/**
 * The axes of classical scaling, from the doubly centred matrix of products. Each is an eigenvector
 * over twice the root of its eigenvalue.
 */
final class ScalingAxes {
  private static final int FIRST_EIGENPAIRS = 16;

  private ScalingAxes() {}

  /** Those whose eigenvalue is above delta times the largest. */
  static double[][] leading(double[][] products, double delta, Workers workers) {
    for (int count = FIRST_EIGENPAIRS; ; count *= 4) {
      Eigenpairs found = Eigenpairs.leading(products, count, workers);
      double[] values = found.values();
      int kept = (int) Arrays.stream(values).filter(v -> v > 0 && v > delta * values[0]).count();
      if (kept < count) {
        return axes(found, kept, 1);
      }
    }
  }

  /**
   * Those before the first whose eigenvalue is below delta times the largest, and has less than
   * delta of the positive eigenvalues' sum after it. They give a summed variance of 1.
   */
  static double[][] unitVariance(double[][] products, double delta, Workers workers) {
    Eigenpairs found = Eigenpairs.leading(products, products.length, workers);
    double[] positive = Arrays.stream(found.values()).filter(value -> value > 0).toArray();
    double total = Vectors.sum(positive);
    double keptSum = 0;
    int kept = 0;
    while (kept < positive.length
        && (positive[kept] >= delta * positive[0]
            || total - keptSum - positive[kept] >= delta * total)) {
      keptSum += positive[kept++];
    }
    return axes(found, kept, Math.sqrt(products.length / keptSum));
  }

  private static double[][] axes(Eigenpairs pairs, int count, double scale) {
    double[][] axes = new double[count][];
    Arrays.setAll(
        axes, k -> Vectors.scaled(scale / 2 / Math.sqrt(pairs.values()[k]), pairs.vectors()[k]));
    return axes;
  }
}
