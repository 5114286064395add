package twinsvm.gui;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import twinsvm.math.Vectors;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;

/** Chooses the rows that a picture shows, and sums them up. */
final class ShownRows {
  /** More dots than this hide each other. */
  static final int MOST_ROWS = 2000;

  private ShownRows() {}

  /** A repeatable sample in which rare classes, and a few labels among many rows, survive. */
  static Instances of(Instances data) {
    if (data.size() <= MOST_ROWS) {
      return new Instances(data);
    }
    Map<Integer, List<Instance>> groups = new TreeMap<>();
    data.forEach(row -> groups.computeIfAbsent(group(row), k -> new ArrayList<>()).add(row));
    int least = MOST_ROWS / (4 * groups.size());
    int reserved = groups.values().stream().mapToInt(rows -> Math.min(least, rows.size())).sum();
    double share = (double) (MOST_ROWS - reserved) / (data.size() - reserved);
    Instances sample = new Instances(data, MOST_ROWS);
    for (List<Instance> rows : groups.values()) {
      int kept = Math.min(least, rows.size());
      int count = kept + (int) Math.round(share * (rows.size() - kept));
      Arrays.stream(Vectors.sample(rows.size(), count, 1)).forEach(i -> sample.add(rows.get(i)));
    }
    return sample;
  }

  /** By attribute, how many rows have a value other than 0. It is quick on sparse rows. */
  static int[] nonZeros(Instances rows) {
    int[] counts = new int[rows.numAttributes()];
    for (Instance row : rows) {
      for (int k = 0; k < row.numValues(); k++) {
        counts[row.index(k)] += row.valueSparse(k) == 0 ? 0 : 1;
      }
    }
    return counts;
  }

  /** Each attribute's median or commonest label. Unlike the mean, that keeps sparse rows sparse. */
  static double[] typical(Instances rows) {
    int[] nonZeros = nonZeros(rows);
    return IntStream.range(0, nonZeros.length)
        .mapToDouble(a -> typical(rows, rows.attribute(a), 2 * nonZeros[a] < rows.size()))
        .toArray();
  }

  private static double typical(Instances rows, Attribute attribute, boolean mostlyZero) {
    if (attribute.index() == rows.classIndex()
        || !(attribute.isNumeric() || attribute.isNominal())) {
      return Utils.missingValue();
    }
    if (mostlyZero) {
      return 0;
    }
    if (attribute.isNominal()) {
      return rows.meanOrMode(attribute);
    }
    double[] known =
        Arrays.stream(rows.attributeToDoubleArray(attribute.index()))
            .filter(value -> !Utils.isMissingValue(value))
            .sorted()
            .toArray();
    return known.length == 0 ? Utils.missingValue() : known[known.length / 2];
  }

  private static int group(Instance row) {
    if (row.classIndex() < 0 || row.classIsMissing()) {
      return -1;
    }
    return row.classAttribute().isNominal() ? (int) row.classValue() : 0;
  }
}
