package twinsvm.selection.learned;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import twinsvm.math.Vectors;

/**
 * The columns of a transform, and their shapes before learning. A number starts as the mean of its
 * standardised rank and its standard score, whose tails are compressed, so that neither skew nor an
 * outlier puts most rows in one spot. A label starts as an indicator.
 */
final class ColumnPlan {
  /** The quantiles at which a number's curve may bend. */
  private static final double[] KNOT_SHARES =
      DoubleStream.concat(
              DoubleStream.of(0.005, 0.025, 0.975, 0.995),
              IntStream.rangeClosed(0, 12).mapToDouble(k -> k / 12.0))
          .sorted()
          .toArray();

  /** The share of each tail that the mean and the deviation take at the value of its inner end. */
  private static final double WINSORISED = 0.01;

  /** Standard scores beyond about this grow logarithmically. */
  private static final double LINEAR_RANGE = 3;

  /** Numbers that differ by no more than this share of their size differ only by rounding. */
  private static final double ROUNDING = 1e-13;

  /** An attribute's most frequent labels get a column; the rest are alike. */
  static final int MAX_LABELS = 100;

  private final List<Column> columns = new ArrayList<>();
  private int weightCount;

  /**
   * A column before learning.
   *
   * @param rises how much the column rises over each segment
   * @param weight the index of the weight that it shares with the other labels of its attribute
   */
  record Column(ColumnSource source, double[] rises, int weight) {}

  ColumnPlan(LearningRows rows) {
    for (int attribute : rows.inputs()) {
      double[] values = Arrays.stream(rows.values()).mapToDouble(row -> row[attribute]).toArray();
      int before = columns.size();
      if (rows.nominal()[attribute]) {
        addLabels(attribute, values);
      } else {
        addNumber(attribute, values);
      }
      if (columns.size() == before) {
        // A constant attribute keeps a column of zeros, so that every input has one.
        add(ColumnSource.indicator(attribute, 0), new double[1]);
      }
    }
  }

  List<Column> columns() {
    return columns;
  }

  ColumnSource[] sources() {
    return columns.stream().map(Column::source).toArray(ColumnSource[]::new);
  }

  int weightCount() {
    return weightCount;
  }

  boolean isConstant() {
    return columns.stream().allMatch(column -> Vectors.sum(column.rises) == 0);
  }

  private void add(ColumnSource source, double[] rises) {
    columns.add(new Column(source, rises, weightCount++));
  }

  /** A missing value is a label of its own. A label of a single row says nothing about others. */
  private void addLabels(int attribute, double[] values) {
    Map<Double, Integer> counts = new TreeMap<>();
    Arrays.stream(values).forEach(value -> counts.merge(value, 1, Integer::sum));
    List<Double> labels =
        counts.entrySet().stream()
            .filter(label -> label.getValue() > 1 && label.getValue() < values.length)
            .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
            .limit(counts.size() == 2 ? 1 : MAX_LABELS)
            .map(Map.Entry::getKey)
            .toList();
    // One column for two labels keeps them as far apart as two indicators would.
    double[] rise = {counts.size() == 2 ? Math.sqrt(2) : 1};
    for (double label : labels) {
      columns.add(new Column(ColumnSource.indicator(attribute, label), rise, weightCount));
    }
    weightCount += labels.isEmpty() ? 0 : 1;
  }

  private void addNumber(int attribute, double[] values) {
    double[] sorted =
        Arrays.stream(values).filter(x -> !Double.isNaN(x)).map(x -> x + 0.0).sorted().toArray();
    double[] knots = knots(sorted);
    if (knots.length > 1) {
      add(new ColumnSource(attribute, knots, quantile(sorted, 0.5)), rises(sorted, knots));
    }
    if (sorted.length > 0 && sorted.length < values.length) {
      add(ColumnSource.indicator(attribute, Double.NaN), new double[] {1});
    }
  }

  private static double[] knots(double[] sorted) {
    double[] distinct = apart(sorted);
    return distinct.length <= KNOT_SHARES.length
        ? distinct
        : apart(Arrays.stream(KNOT_SHARES).map(share -> quantile(sorted, share)).toArray());
  }

  private static double[] apart(double[] sorted) {
    return IntStream.range(0, sorted.length)
        .filter(
            k ->
                k == 0
                    || sorted[k] - sorted[k - 1]
                        > ROUNDING * Math.abs(sorted[k]) + Double.MIN_NORMAL)
        .mapToDouble(k -> sorted[k])
        .toArray();
  }

  private static double[] rises(double[] sorted, double[] knots) {
    double low = quantile(sorted, WINSORISED);
    double high = quantile(sorted, 1 - WINSORISED);
    boolean spread = apart(new double[] {low, high}).length > 1;
    double origin = spread ? low : sorted[0];
    double range = (spread ? high : sorted[sorted.length - 1]) - origin;
    double[] inner =
        Arrays.stream(sorted).map(x -> Math.max(0, Math.min(1, (x - origin) / range))).toArray();
    double mean = Vectors.sum(inner) / inner.length;
    double deviation = deviation(inner);
    double rankDeviation = deviation(Arrays.stream(sorted).map(x -> rank(sorted, x)).toArray());
    double[] heights = new double[knots.length];
    for (int k = 0; k < knots.length; k++) {
      double score = ((knots[k] - origin) / range - mean) / deviation;
      double compressed = LINEAR_RANGE * asinh(score / LINEAR_RANGE);
      heights[k] = (compressed + rank(sorted, knots[k]) / rankDeviation) / 2;
    }
    double[] rises = new double[knots.length - 1];
    Arrays.setAll(rises, k -> heights[k + 1] - heights[k]);
    return rises;
  }

  private static double quantile(double[] sorted, double share) {
    return sorted[(int) Math.round(share * (sorted.length - 1))];
  }

  /** The middle of the places that the value takes. */
  private static double rank(double[] sorted, double value) {
    return (countBelow(sorted, value) + countBelow(sorted, Math.nextUp(value))) / 2.0;
  }

  private static int countBelow(double[] sorted, double value) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  static double deviation(double[] values) {
    double[] centred = Vectors.shifted(values, -Vectors.sum(values) / values.length);
    return Vectors.norm(centred) / Math.sqrt(values.length);
  }

  private static double asinh(double x) {
    double size = Math.min(Math.abs(x), 1e30);
    return Math.copySign(Math.log(size + Math.hypot(size, 1)), x);
  }
}
