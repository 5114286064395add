package twinsvm.files.columns;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import twinsvm.files.Notes;
import twinsvm.files.Numbers;
import twinsvm.files.TableOptions.DecimalMark;
import twinsvm.files.Words;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SparseInstance;

/** Puts rows under another header, whose labels may come in another order. Sparse stays sparse. */
public final class Conversion {
  /** Stands for a column that the file leaves out because it is 0 throughout. */
  public static final int ZERO = -2;

  /** A note quotes no more labels than this, so no more are kept. */
  private static final int MOST_QUOTED = 4;

  private final Instances from;
  private final Instances header;
  private final int[] sources;
  private final int[] targets;
  private final int[] neverImplicit;
  private final Set<String> identifiers;
  private final Map<Integer, Map<String, Integer>> looseLabels = new HashMap<>();
  private final Map<Integer, Set<String>> unknown = new TreeMap<>();
  private final Map<Integer, Set<String>> respelled = new TreeMap<>();
  private final Set<String> newClasses = new LinkedHashSet<>();
  private Instances result;
  private long rows;
  private long rowsOfKnownClass;
  private long rowsOfNewClass;
  private long firstOfNewClass;

  /** The sources give each attribute's column in the rows, or ZERO or ColumnMatch.ABSENT. */
  public Conversion(Instances from, Instances header, int[] sources) {
    this.from = from;
    this.header = header;
    this.sources = sources;
    result = header.stringFreeStructure();
    identifiers = Set.copyOf(HeaderFacts.list(header, HeaderFacts.IDENTIFIERS));
    targets = new int[from.numAttributes()];
    Arrays.fill(targets, -1);
    IntStream.range(0, sources.length)
        .filter(a -> sources[a] >= 0)
        .forEach(a -> targets[sources[a]] = a);
    neverImplicit = IntStream.range(0, sources.length).filter(a -> !keepsZero(a)).toArray();
  }

  public void add(Instance row) {
    rows++;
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
    rowsOfKnownClass += header.classIndex() < 0 || result.lastInstance().classIsMissing() ? 0 : 1;
  }

  /** The rows added since the last call. */
  public Instances take() {
    Instances taken = result;
    result = header.stringFreeStructure();
    return taken;
  }

  /** The rows whose class the header lacks, unless that is a placeholder. They get no class. */
  public long rowsOfNewClass() {
    return hasPlaceholder() ? 0 : rowsOfNewClass;
  }

  /** Call it after the last row. New labels are no surprise in the columns that name a row. */
  public void describe(Notes notes, Collection<String> rowNames) {
    unknown.keySet().removeIf(a -> rowNames.contains(header.attribute(a).name()));
    respelled.forEach(
        (a, labels) ->
            notes.add(title(a) + " takes the training data's spelling for " + some(labels) + "."));
    unknown.forEach(
        (a, labels) ->
            notes.add(
                title(a)
                    + " has labels that the training data lacks, which count as missing: "
                    + some(labels)
                    + "."));
    if (hasPlaceholder()) {
      notes.add(
          "the only class here is "
              + some(newClasses)
              + ", which the training data lacks. It is taken as a placeholder for an unknown"
              + " class.");
    } else if (rowsOfNewClass > 0) {
      notes.add(
          "the training data lacks the class of %s, from row %d on: %s."
              .formatted(Words.count(rowsOfNewClass, "row"), firstOfNewClass, some(newClasses)));
    }
  }

  Instances applyTo(Instances data, Notes notes) {
    data.forEach(this::add);
    describe(notes, List.of());
    return take();
  }

  Instances header() {
    return header;
  }

  boolean lacksClass() {
    return header.classIndex() >= 0 && sources[header.classIndex()] == ColumnMatch.ABSENT;
  }

  /** Without a class, such a row would drop out of an evaluation and bias it. */
  void requireKnownClasses() {
    if (rowsOfNewClass() > 0) {
      Attribute target = header.classAttribute();
      throw refusal(
          firstOfNewClass,
          target.index(),
          "holds the class "
              + Words.quote(newClasses.iterator().next())
              + ", but the training data has only "
              + (target.isNominal() ? Words.list(ClassColumn.labels(target)) : "numbers"));
    }
  }

  private boolean hasPlaceholder() {
    return newClasses.size() == 1 && rowsOfKnownClass == 0;
  }

  private boolean keepsZero(int a) {
    return sources[a] == ZERO
        || (sources[a] >= 0
            && header.attribute(a).isNumeric()
            && from.attribute(sources[a]).isNumeric());
  }

  private double value(Instance row, int a) {
    if (sources[a] < 0 || row.isMissing(sources[a])) {
      return sources[a] == ZERO ? 0 : Double.NaN;
    }
    Attribute source = from.attribute(sources[a]);
    Attribute to = result.attribute(a);
    if (source.isRelationValued() || to.isRelationValued()) {
      if (source.type() != to.type() || !to.relation().equalHeaders(source.relation())) {
        throw refusal(rows, a, "does not hold bags with the attributes of the training data's");
      }
      return to.addRelation(row.relationalValue(sources[a]));
    }
    if (source.isNumeric() && to.isNumeric()) {
      return row.value(sources[a]);
    }
    String text = RowSource.text(row, sources[a]);
    return to.isNominal()
        ? label(text, a)
        : to.isString() ? to.addStringValue(text) : number(text, a);
  }

  private double number(String text, int a) {
    double number = Numbers.parse(text, DecimalMark.POINT);
    if (Double.isFinite(number)) {
      return number;
    }
    if (a == header.classIndex()) {
      return newClass(text);
    }
    if (!identifiers.contains(header.attribute(a).name())) {
      throw refusal(rows, a, "holds " + Words.quote(text) + " where numbers are expected");
    }
    return Double.NaN;
  }

  private double label(String text, int a) {
    Attribute attribute = header.attribute(a);
    int exact = attribute.indexOfValue(text);
    if (exact >= 0 || identifiers.contains(attribute.name())) {
      return exact >= 0 ? exact : Double.NaN;
    }
    int loose =
        looseLabels
            .computeIfAbsent(a, any -> loose(attribute))
            .getOrDefault(Words.labelKey(text), -1);
    if (loose < 0 && a == header.classIndex()) {
      return newClass(text);
    }
    if (loose < 0 || !Numbers.isNumber(text)) {
      keep(text, (loose < 0 ? unknown : respelled).computeIfAbsent(a, k -> new LinkedHashSet<>()));
    }
    return loose < 0 ? Double.NaN : loose;
  }

  private double newClass(String text) {
    firstOfNewClass = rowsOfNewClass++ == 0 ? rows : firstOfNewClass;
    keep(text, newClasses);
    return Double.NaN;
  }

  private static void keep(String label, Set<String> labels) {
    if (labels.size() <= MOST_QUOTED) {
      labels.add(label);
    }
  }

  private static String some(Set<String> labels) {
    return Words.list(labels.stream().limit(MOST_QUOTED).toList())
        + (labels.size() > MOST_QUOTED ? " and others" : "");
  }

  /** A key that two labels share leads to neither. */
  private static Map<String, Integer> loose(Attribute attribute) {
    Map<String, Integer> indices = new HashMap<>();
    for (int k = 0; k < attribute.numValues(); k++) {
      indices.merge(Words.labelKey(attribute.value(k)), k, (first, second) -> -1);
    }
    return indices;
  }

  private String title(int a) {
    return "column " + Words.quote(header.attribute(a).name());
  }

  private IllegalArgumentException refusal(long row, int a, String fault) {
    return new IllegalArgumentException(
        "Row %d of the data, %s %s. Correct it, or write ? if it is unknown."
            .formatted(row, title(a), fault));
  }
}
