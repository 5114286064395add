package twinsvm.bridge.checks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import weka.core.Attribute;
import weka.core.Instance;

/** Recognises attributes that name a row rather than describe it. */
public final class Identifiers {
  private static final Pattern NAME =
      Pattern.compile(
          "(?i:(.*[ _.-])?(id|uid|uuid|guid)|id[ _.-].*|index|idx|no\\.?|nr\\.?|#|key|column1"
              + "|unnamed: 0|(row|record|serial|case|customer|sample|patient|user|sl|sr)[ _.-]*"
              + "(id|no\\.?|nr|num|number|index)|row[ _.]?(names?)?)|.*[a-z0-9]I[dD]");

  /** Fewer rows may well all differ. */
  private static final int FEWEST_ROWS = 10;

  /** Labels that occur more often than this on average are categories, even in copied rows. */
  private static final int MOST_COPIES = 3;

  private Identifiers() {}

  /**
   * Whether the attribute holds labels or text that differ in every row and are not sentences, or
   * whole numbers that do so under a name such as id, CustomerID or index. Copies of a whole row,
   * as resampling makes them, count as one row.
   */
  public static boolean isIdentifier(List<Instance> rows, Attribute attribute) {
    boolean named = hasIdentifierName(attribute);
    if (attribute.isNominal() || attribute.isString()) {
      return differsInEveryRow(rows, attribute, named) && !Sentences.fill(rows, attribute);
    }
    return attribute.type() == Attribute.NUMERIC
        && named
        && differsInEveryRow(rows, attribute, true);
  }

  /** Whether the name is one that identifiers go by, whatever the values. */
  public static boolean hasIdentifierName(Attribute attribute) {
    return NAME.matcher(attribute.name().strip()).matches();
  }

  /**
   * Whether the attribute has another name, but holds whole numbers that differ in every row and
   * leave hardly a gap. That may be a row counter, and it may be time.
   */
  public static boolean isRunningNumber(List<Instance> rows, Attribute attribute) {
    if (attribute.type() != Attribute.NUMERIC
        || hasIdentifierName(attribute)
        || !differsInEveryRow(rows, attribute, false)) {
      return false;
    }
    double[] values =
        rows.stream()
            .filter(row -> !row.isMissing(attribute))
            .mapToDouble(row -> row.value(attribute))
            .distinct()
            .sorted()
            .toArray();
    // A fold or a sample of the rows leaves some gaps.
    return values[values.length - 1] - values[0] < 2.0 * values.length;
  }

  private static boolean differsInEveryRow(
      List<Instance> rows, Attribute attribute, boolean anyCopies) {
    Map<Double, Instance> seen = new HashMap<>();
    int present = 0;
    for (Instance row : rows) {
      if (!row.isMissing(attribute)) {
        present++;
        double value = row.value(attribute);
        Instance earlier = seen.putIfAbsent(value, row);
        if (value % 1 != 0 || (earlier != null && !SameValues.inAllAttributes(earlier, row))) {
          return false;
        }
      }
    }
    // Beside the class alone, a repeated label cannot be told from a copied row.
    boolean fewCopies =
        present == seen.size()
            || (rows.get(0).numAttributes() > 2 && present <= MOST_COPIES * seen.size());
    return seen.size() >= FEWEST_ROWS && 2 * present >= rows.size() && (anyCopies || fewCopies);
  }
}
