package twinsvm.method.robust;

import java.util.Comparator;
import java.util.stream.IntStream;
import twinsvm.math.Vectors;

/** Finds the threshold with the fewest training errors in the strip where the classes meet. */
final class ThresholdSearch {
  /** Rows on the margin differ only by rounding, so no threshold may fall between them. */
  private static final double NARROWEST = 1e-5;

  private ThresholdSearch() {}

  /** The middle of the best cell between scores. Ties go to the one nearest 0, then the lower. */
  static double best(double[] scores, double[] signs, double[] weights) {
    double lowestPositive = 1;
    double highestNegative = -1;
    double errors = 0;
    for (int i = 0; i < scores.length; i++) {
      if (signs[i] > 0) {
        lowestPositive = Math.min(lowestPositive, scores[i]);
      } else {
        highestNegative = Math.max(highestNegative, scores[i]);
        errors += weights[i];
      }
    }
    double left = Math.min(lowestPositive, highestNegative);
    double end = Math.max(lowestPositive, highestNegative);
    double tie = 1e-10 * Vectors.sum(weights);
    int[] order =
        IntStream.range(0, scores.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> scores[i]))
            .mapToInt(i -> i)
            .toArray();
    double best = 0;
    double fewest = Double.POSITIVE_INFINITY;
    for (int k = 0; k <= order.length; k++) {
      double right = k < order.length ? Math.min(end, scores[order[k]]) : end;
      double middle = (left + right) / 2;
      boolean nearer = errors <= fewest + tie && Math.abs(middle) < Math.abs(best) - 1e-7;
      if (right - left > NARROWEST && (errors < fewest - tie || nearer)) {
        best = middle;
        fewest = errors;
      }
      left = Math.max(left, right);
      errors += k < order.length ? signs[order[k]] * weights[order[k]] : 0;
    }
    return best;
  }
}
