package twinsvm.bridge.study;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import twinsvm.math.Vectors;

/**
 * One mean score for each data set and scheme.
 *
 * @param means by data set and scheme; NaN where there is no result
 * @param scoreless the labels of the schemes that are left out for having no result at all
 */
public record Scores(
    String measure,
    boolean higherIsBetter,
    List<String> dataSets,
    List<Scheme> schemes,
    double[][] means,
    List<String> scoreless) {

  private static final Pattern COST =
      Pattern.compile(
          "(?i)error|incorrect|unclassified|false_|scheme_entropy|loss|time|size"
              + "|^measure(gap|passes|rowskept|numleaves|numrules)$");

  /**
   * A result set.
   *
   * @param number the one that the Experimenter shows
   * @param label short, but different from the others
   */
  public record Scheme(int number, String label, String fullName) {}

  /** Whether a column is known to be an error, a time or a size. */
  static boolean isCost(String measure) {
    return COST.matcher(measure).find();
  }

  /** A data set's scores, negated if need be so that higher is better. */
  double[] gains(int dataSet) {
    return Vectors.scaled(higherIsBetter ? 1 : -1, means[dataSet]);
  }

  /** A first cell, and then one for each scheme. */
  List<String> row(String first, IntFunction<String> cell) {
    return Stream.concat(Stream.of(first), IntStream.range(0, schemes.size()).mapToObj(cell))
        .toList();
  }

  /** The data sets on which every scheme has a score. */
  public int[] complete() {
    return IntStream.range(0, means.length)
        .filter(d -> Arrays.stream(means[d]).noneMatch(Double::isNaN))
        .toArray();
  }

  /** A scheme's mean over the complete data sets. */
  public double overall(int scheme) {
    return Arrays.stream(complete())
        .mapToDouble(d -> means[d][scheme])
        .average()
        .orElse(Double.NaN);
  }

  public boolean canBeRanked() {
    return schemes.size() >= 2 && complete().length >= 2;
  }

  /** Why they cannot be ranked, and what to do. */
  public String shortfall() {
    return ("Ranking needs at least two schemes, and two data sets on which all of them have a"
            + " value of %s. Schemes: %d; such data sets: %d. Add some, choose another measure,"
            + " or leave out a scheme that lacks results.")
        .formatted(measure, schemes.size(), schemes.isEmpty() ? 0 : complete().length);
  }
}
