package twinsvm.bridge.checks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import twinsvm.math.Vectors;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

/** Recognises values and instance weights whose size spoils a model without any error. */
public final class Scales {
  /** With a smaller share of values other than 0, an attribute has no usual spread. */
  public static final double LEAST_DENSITY = 0.2;

  /** Outliers are this many times farther from the median than all other values. */
  private static final double GAP = 15;

  /** At most one value in so many is an outlier. */
  private static final int ROWS_PER_OUTLIER = 20;

  private static final int FEWEST_ROWS = 12;
  private static final int SAMPLE = 200;

  /** The mean instance weights at which the default costs still serve. */
  private static final double LEAST_MEAN_WEIGHT = 0.1;

  private static final double MOST_MEAN_WEIGHT = 100;

  private Scales() {}

  /**
   * Names the cell of a numeric attribute that lies farthest out, if it is an outlier.
   *
   * @param data all rows, which give a cell its number
   * @param rows those of them that are trained on
   * @param range at least that of the values; a narrow one saves a pass over the rows
   */
  public static Optional<String> outlier(
      Instances data, List<Instance> rows, Attribute attribute, double range) {
    double[] sample =
        IntStream.iterate(0, i -> i < rows.size(), i -> i + 1 + rows.size() / SAMPLE)
            .mapToDouble(i -> rows.get(i).value(attribute))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    if (sample.length < FEWEST_ROWS) {
      return Optional.empty();
    }
    double median = sample[sample.length / 2];
    double usual =
        Arrays.stream(sample)
            .map(v -> Math.abs(v - median))
            .sorted()
            .toArray()[sample.length * 4 / 5];
    if (usual == 0 || range < GAP * usual) {
      return Optional.empty();
    }
    double[] far =
        rows.stream()
            .mapToDouble(row -> Math.abs(row.value(attribute) - median))
            .filter(distance -> distance >= usual && Double.isFinite(distance))
            .sorted()
            .toArray();
    int most = Math.min(far.length - 1, Math.max(1, rows.size() / ROWS_PER_OUTLIER));
    for (int count = most; count > 0; count--) {
      if (far[far.length - count] >= GAP * far[far.length - count - 1]) {
        Instance worst =
            rows.stream()
                .filter(row -> Math.abs(row.value(attribute) - median) == far[far.length - 1])
                .findFirst()
                .orElseThrow();
        return Optional.of(
            "Attribute '"
                + attribute.name()
                + "' holds "
                + exact(worst.value(attribute))
                + " in row "
                + (data.indexOf(worst) + 1)
                + (count == 1 ? "" : ", one of " + count + " such outliers")
                + ", while its other values lie within "
                + rounded(far[far.length - count - 1])
                + " of "
                + rounded(median)
                + ". An outlier distorts the attribute's scale. If it is an error or stands for an"
                + " unknown value, replace it by ?.");
      }
    }
    return Optional.empty();
  }

  /** A warning if the instance weights are so far from 1 that they act as another cost. */
  public static Optional<String> weights(double[] weights) {
    double mean = Vectors.sum(weights) / weights.length;
    if (!(mean < LEAST_MEAN_WEIGHT || mean > MOST_MEAN_WEIGHT)
        || !Double.isFinite(mean + 1 / mean)) {
      return Optional.empty();
    }
    return Optional.of(
        "The instance weights average "
            + rounded(mean)
            + " and sum to "
            + rounded(mean * weights.length)
            + ". A weight multiplies its row's loss, so the model may be regularised far "
            + (mean < 1 ? "more" : "less")
            + " than its options suggest. Unless that is meant, multiply the weights by "
            + rounded(1 / mean)
            + ", or use AutoTwinSVM, which allows for their scale.");
  }

  private static String rounded(double value) {
    return exact(new BigDecimal(value).round(new MathContext(3)).doubleValue());
  }

  private static String exact(double value) {
    BigDecimal number = BigDecimal.valueOf(value).stripTrailingZeros();
    return Math.abs(number.scale()) < 16 ? number.toPlainString() : String.valueOf(value);
  }
}
