package twinsvm.bridge.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import twinsvm.math.Vectors;

/**
 * Writes linear planes as a table with a line for each column of the data.
 *
 * @param columns their names
 * @param deviations by column, its standard deviation, or 1 for a label or a word
 */
public record WeightTable(List<String> columns, double[] deviations, int decimals) {
  public static final String LEGEND =
      "Weights per standard deviation (SD) are comparable in size. Weights per unit apply to the"
          + " values as they stand in the data.";

  private static final int MOST_LINES = 100;
  private static final int MOST_SUMMARY_LINES = 15;

  /** Weights that agree to this share of the largest are printed once. */
  private static final double ROUNDING = 1e-7;

  /** A plane in the attributes' own units. */
  public record NamedPlane(String name, double[] weights, double constant) {}

  /** The planes side by side, or in one column if they differ in their constants alone. */
  public String describe(List<NamedPlane> planes) {
    boolean parallel = planes.stream().allMatch(plane -> areParallel(plane, planes.get(0)));
    List<NamedPlane> shown = parallel ? planes.subList(0, 1) : planes;
    double[] sizes = new double[columns.size()];
    shown.forEach(plane -> Vectors.addScaled(sizes, 1, sizes(plane)));
    int[] used =
        IntStream.range(0, sizes.length)
            .filter(c -> shown.stream().anyMatch(plane -> plane.weights[c] != 0))
            .toArray();
    List<List<String>> rows = new ArrayList<>();
    List<String> heading = new ArrayList<>();
    for (String scale : List.of("per SD", "per unit")) {
      shown.forEach(plane -> heading.add(parallel ? scale : plane.name + " " + scale));
    }
    heading.add("");
    rows.add(heading);
    for (int c : used.length > MOST_LINES ? largest(sizes, MOST_LINES) : used) {
      List<String> row = new ArrayList<>();
      shown.forEach(
          plane -> row.add(TextLayout.number(plane.weights[c] * deviations[c], decimals)));
      shown.forEach(plane -> row.add(TextLayout.number(plane.weights[c], decimals)));
      row.add(columns.get(c));
      rows.add(row);
    }
    if (used.length > MOST_LINES) {
      rows.add(
          lastRow(
              List.of(), 2 * shown.size(), "(" + (used.length - MOST_LINES) + " smaller weights)"));
    }
    if (shown.size() < planes.size()) {
      planes.forEach(
          plane -> rows.add(lastRow(List.of(plane), 2, "(constant of " + plane.name + ")")));
    } else {
      rows.add(lastRow(planes, 2 * planes.size(), "(constant)"));
    }
    String names = String.join(" and ", planes.stream().map(NamedPlane::name).toList());
    return "Weights of "
        + names
        + (shown.size() < planes.size() ? ", which are the same" : "")
        + ":\n"
        + TextLayout.table(rows);
  }

  private List<String> lastRow(List<NamedPlane> planes, int numbers, String label) {
    List<String> row = new ArrayList<>();
    IntStream.range(planes.size(), numbers).forEach(unused -> row.add(""));
    planes.forEach(plane -> row.add(TextLayout.number(plane.constant, decimals)));
    row.add(label);
    return row;
  }

  /** The columns that weigh most in many planes, each of which counts alike. */
  public String summarise(List<NamedPlane> planes) {
    double[] shares = new double[columns.size()];
    for (NamedPlane plane : planes) {
      double[] sizes = sizes(plane);
      double total = Vectors.sum(sizes);
      Vectors.addScaled(shares, total > 0 ? 1 / total / planes.size() : 0, sizes);
    }
    List<List<String>> rows =
        IntStream.of(largest(shares, MOST_SUMMARY_LINES))
            .filter(c -> shares[c] > 0)
            .mapToObj(c -> List.of(TextLayout.percent(shares[c]), columns.get(c)))
            .toList();
    return rows.isEmpty()
        ? ""
        : "The largest mean shares of a plane's weights per standard deviation:\n"
            + TextLayout.table(rows);
  }

  private boolean areParallel(NamedPlane one, NamedPlane other) {
    double allowed = ROUNDING * Arrays.stream(sizes(one)).max().orElse(0);
    return IntStream.range(0, deviations.length)
        .allMatch(c -> Math.abs(one.weights[c] - other.weights[c]) * deviations[c] <= allowed);
  }

  private double[] sizes(NamedPlane plane) {
    double[] sizes = new double[deviations.length];
    Arrays.setAll(sizes, c -> Math.abs(plane.weights[c]) * deviations[c]);
    return sizes;
  }

  private static int[] largest(double[] sizes, int most) {
    return IntStream.range(0, sizes.length)
        .boxed()
        .sorted(Comparator.comparingDouble(c -> -sizes[c]))
        .limit(most)
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
