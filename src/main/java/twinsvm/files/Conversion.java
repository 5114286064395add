package twinsvm.files;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import twinsvm.files.TableOptions.DecimalMark;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SparseInstance;

/** Puts rows under another header, whose labels may come in another order. Sparse stays sparse. */
final class Conversion {
  /** Stands for a column that the file leaves out because it is 0 throughout. */
  static final int ZERO = -2;

  private final Instances data;
  private final Instances result;
  private final int[] sources;
  private final int[] targets;
  private final Map<Integer, Map<String, Integer>> looseLabels = new HashMap<>();
  private final Map<Integer, Set<String>> unknown = new TreeMap<>();
  private final Map<Integer, Set<String>> respelled = new TreeMap<>();

  /** The sources give each attribute's column in the data, or ZERO or ColumnMatch.ABSENT. */
  Conversion(Instances data, Instances header, int[] sources) {
    this.data = data;
    this.result = header.stringFreeStructure();
    this.sources = sources;
    targets = new int[data.numAttributes()];
    Arrays.fill(targets, -1);
    IntStream.range(0, sources.length)
        .filter(a -> sources[a] >= 0)
        .forEach(a -> targets[sources[a]] = a);
  }

  Instances apply(Notes notes) {
    int[] neverImplicit = IntStream.range(0, sources.length).filter(a -> !keepsZero(a)).toArray();
    for (Instance row : data) {
      if (row instanceof SparseInstance) {
        IntStream stored = IntStream.range(0, row.numValues()).map(k -> targets[row.index(k)]);
        int[] indices =
            IntStream.concat(stored.filter(a -> a >= 0), IntStream.of(neverImplicit))
                .sorted()
                .distinct()
                .toArray();
        double[] values = IntStream.of(indices).mapToDouble(a -> value(row, a)).toArray();
        result.add(new SparseInstance(row.weight(), values, indices, sources.length));
      } else {
        double[] values = new double[sources.length];
        Arrays.setAll(values, a -> value(row, a));
        result.add(new DenseInstance(row.weight(), values));
      }
    }
    respelled.forEach(
        (a, labels) ->
            notes.add(
                title(a) + " takes the training data's spelling for " + Words.list(labels) + "."));
    unknown.forEach(
        (a, labels) ->
            notes.add(
                title(a)
                    + " has labels that the training data lacks, which count as missing: "
                    + Words.list(labels)
                    + "."));
    return result;
  }

  private boolean keepsZero(int a) {
    return sources[a] == ZERO
        || (sources[a] >= 0
            && result.attribute(a).isNumeric()
            && data.attribute(sources[a]).isNumeric());
  }

  private double value(Instance row, int a) {
    if (sources[a] < 0 || row.isMissing(sources[a])) {
      return sources[a] == ZERO ? 0 : Double.NaN;
    }
    Attribute from = data.attribute(sources[a]);
    Attribute to = result.attribute(a);
    double value = row.value(from);
    if (from.isRelationValued() || to.isRelationValued()) {
      if (from.type() != to.type() || !to.relation().equalHeaders(from.relation())) {
        throw refusal(a, "does not hold bags with the attributes of the training data's");
      }
      return to.addRelation(row.relationalValue(from));
    }
    if (from.isNumeric() && to.isNumeric()) {
      return value;
    }
    String text = from.isNumeric() ? Numbers.label(value) : row.stringValue(from);
    return to.isNominal()
        ? label(text, a)
        : to.isString() ? to.addStringValue(text) : number(text, a);
  }

  private double number(String text, int a) {
    double number = Numbers.parse(text, DecimalMark.POINT);
    if (!Double.isFinite(number)) {
      throw refusal(a, "holds " + Words.quote(text) + " where the training data has numbers");
    }
    return number;
  }

  private double label(String text, int a) {
    Attribute attribute = result.attribute(a);
    int exact = attribute.indexOfValue(text);
    if (exact >= 0) {
      return exact;
    }
    int loose =
        looseLabels
            .computeIfAbsent(a, any -> loose(attribute))
            .getOrDefault(ColumnLabels.key(text), -1);
    if (loose < 0 && a == result.classIndex()) {
      // As a missing class the row would drop out of the score, and flatter it.
      throw refusal(
          a,
          "holds the class "
              + Words.quote(text)
              + ", but the training data has only "
              + Words.list(
                  IntStream.range(0, attribute.numValues()).mapToObj(attribute::value).toList()));
    }
    if (loose < 0 || !Numbers.isNumber(text)) {
      (loose < 0 ? unknown : respelled).computeIfAbsent(a, any -> new LinkedHashSet<>()).add(text);
    }
    return loose < 0 ? Double.NaN : loose;
  }

  /** A key that two labels share leads to neither. */
  private static Map<String, Integer> loose(Attribute attribute) {
    Map<String, Integer> indices = new HashMap<>();
    for (int k = 0; k < attribute.numValues(); k++) {
      indices.merge(ColumnLabels.key(attribute.value(k)), k, (first, second) -> -1);
    }
    return indices;
  }

  private String title(int a) {
    return "column " + Words.quote(result.attribute(a).name());
  }

  private IllegalArgumentException refusal(int a, String fault) {
    return new IllegalArgumentException(
        "Row "
            + (result.size() + 1)
            + " of the data, "
            + title(a)
            + " "
            + fault
            + ". Correct it, or write ? if it is unknown.");
  }
}
