package twinsvm.bridge.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import twinsvm.math.Vectors;

/**
 * The table that a paper prints. Arrays go by data set and scheme, with NaN for no result.
 *
 * @param deviations the sample standard deviations over runs and folds
 * @param seconds the mean elapsed time of one training
 */
public record ResultTable(Scores scores, double[][] deviations, double[][] seconds) {
  /** A longer label would make its column too wide, and goes in a key. */
  private static final int LONGEST_HEADING = 28;

  /** Whether the scheme has the best mean on the data set. Equal means are all the best. */
  boolean isBest(int dataSet, int scheme) {
    double[] gains = scores.gains(dataSet);
    return gains.length > 1
        && !Double.isNaN(gains[scheme])
        && Arrays.stream(gains).noneMatch(other -> other > gains[scheme]);
  }

  /** By scheme, or empty if the schemes cannot be ranked. */
  double[] meanRanks() {
    return scores.canBeRanked() ? Friedman.of(scores).meanRanks() : new double[0];
  }

  boolean hasTimes() {
    return Arrays.stream(seconds).flatMapToDouble(Arrays::stream).anyMatch(Double::isFinite);
  }

  boolean hasShortLabels() {
    return scores.schemes().stream().allMatch(s -> s.label().length() <= LONGEST_HEADING);
  }

  /** The mean, and then the sign and the deviation if there is one. */
  String cell(int dataSet, int scheme, String sign) {
    double deviation = deviations[dataSet][scheme];
    String format = largestMean() >= 10 ? "%.2f" : "%.4f";
    return number(format, scores.means()[dataSet][scheme])
        + (Double.isNaN(deviation) ? "" : sign + number(format, deviation));
  }

  private double largestMean() {
    return Arrays.stream(scores.means())
        .flatMapToDouble(Arrays::stream)
        .filter(Double::isFinite)
        .map(Math::abs)
        .max()
        .orElse(0);
  }

  static String number(String format, double value) {
    return Double.isNaN(value) ? "?" : String.format(Locale.ROOT, format, value);
  }

  String text() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(scores.row("Data set", j -> heading(scores.schemes().get(j)) + "  "));
    for (int dataSet = 0; dataSet < scores.dataSets().size(); dataSet++) {
      int d = dataSet;
      rows.add(
          scores.row(
              scores.dataSets().get(d), j -> cell(d, j, " +- ") + (isBest(d, j) ? " *" : "  ")));
      if (hasTimes()) {
        rows.add(scores.row("", j -> number("%.3f s", seconds[d][j]) + "  "));
      }
    }
    double[] ranks = meanRanks();
    if (ranks.length > 0) {
      rows.add(scores.row("Mean rank", j -> number("%.2f", ranks[j]) + "  "));
    }
    return "Means over runs and folds +- standard deviations"
        + (hasTimes() ? ", above the mean training time" : "")
        + (scores.schemes().size() > 1 ? "; * marks the best\n" : "\n")
        + RankText.table(rows);
  }

  private String heading(Scores.Scheme scheme) {
    return "(" + scheme.number() + ")" + (hasShortLabels() ? " " + scheme.label() : "");
  }

  /** NaN for fewer than two values. */
  static double deviation(double[] values) {
    double[] offsets = Vectors.shifted(values, -Vectors.sum(values) / values.length);
    return values.length < 2
        ? Double.NaN
        : Math.sqrt(Vectors.dot(offsets, offsets) / (values.length - 1));
  }
}
