package twinsvm.math;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** Pearson's correlation. */
public final class Correlation {
  private Correlation() {}

  /** Over the weighted entries where neither is NaN. It is NaN if either is constant there. */
  public static double of(double[] a, double[] b, double[] weights) {
    int[] shared =
        IntStream.range(0, a.length)
            .filter(i -> weights[i] > 0 && !Double.isNaN(a[i]) && !Double.isNaN(b[i]))
            .toArray();
    double[] sharedWeights = Vectors.select(weights, shared);
    double[] x = deviations(Vectors.select(a, shared), sharedWeights);
    double[] y = deviations(Vectors.select(b, shared), sharedWeights);
    return Vectors.dot(x, y) / (Vectors.norm(x) * Vectors.norm(y));
  }

  /** Deviations from the mean times the roots of the weights, in units of the range. */
  private static double[] deviations(double[] values, double[] weights) {
    DoubleSummaryStatistics statistics = Arrays.stream(values).summaryStatistics();
    double range = statistics.getMax() - statistics.getMin();
    double mean = Vectors.dot(values, weights) / Vectors.sum(weights);
    double[] deviations = new double[values.length];
    Arrays.setAll(
        deviations, i -> range > 0 ? Math.sqrt(weights[i]) * (values[i] - mean) / range : 0);
    return deviations;
  }
}
