package twinsvm.files.columns;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import twinsvm.files.Notes;
import twinsvm.files.Numbers;
import twinsvm.files.Words;
import weka.core.Attribute;
import weka.core.Capabilities;
import weka.core.Capabilities.Capability;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.ProtectedProperties;

/** Finds the class among the columns, and makes labels of its numbers where that is meant. */
public final class ClassColumn {
  /** Whole numbers are labels if each comes this often on average, and else a quantity. */
  private static final int ROWS_PER_LABEL = 3;

  private static final int MOST_SUSPECT_CODES = 30;

  /** Up to this many whole numbers are labels in a format that cannot write any others. */
  private static final int FEW_LABELS = 10;

  /** The key in a numeric attribute's metadata which says that the user asked for its type. */
  private static final String ASKED = "twinsvm.asked";

  private ClassColumn() {}

  /** A numeric attribute that is never turned into labels. */
  public static Attribute askedNumeric(String name) {
    Properties metadata = new Properties();
    metadata.setProperty(ASKED, "true");
    return new Attribute(name, new ProtectedProperties(metadata));
  }

  public static List<String> labels(Attribute attribute) {
    return IntStream.range(0, attribute.numValues()).mapToObj(attribute::value).toList();
  }

  /** The index that first, last, a number from 1 or a name stands for. */
  public static int find(String given, List<String> names) {
    int index;
    if (given.equals("first") || given.equals("last")) {
      index = given.equals("first") ? 0 : names.size() - 1;
    } else if (given.matches("[0-9]{1,9}") && Integer.parseInt(given) <= names.size()) {
      index = Integer.parseInt(given) - 1;
    } else {
      index = ColumnChoice.named(given, names);
    }
    if (index < 0 || index >= names.size()) {
      throw new IllegalArgumentException(
          "Option -c or -class is "
              + Words.quote(given)
              + ". Give first, last, a number from 1 to "
              + names.size()
              + ", or one of the names "
              + Words.list(names)
              + ".");
    }
    return index;
  }

  /** Refuses a value of -c that names another class than a saved model's. */
  public static void requireSame(String given, Instances header) {
    if (!given.isEmpty() && find(given, names(header)) != header.classIndex()) {
      throw new IllegalArgumentException(
          "Option -c is %s, but the model predicts '%s'. Leave -c out."
              .formatted(given, header.classAttribute().name()));
    }
  }

  public static List<String> names(Instances header) {
    return IntStream.range(0, header.numAttributes())
        .mapToObj(a -> header.attribute(a).name())
        .toList();
  }

  /** Whether the class is numeric, though some scheme takes only labels and all of them do. */
  public static boolean mustHaveLabels(Instances header, List<Capabilities> schemes) {
    return mayNeedLabels(header, schemes)
        && schemes.stream().anyMatch(scheme -> !scheme.handles(Capability.NUMERIC_CLASS));
  }

  private static boolean mayNeedLabels(Instances header, List<Capabilities> schemes) {
    return header.classIndex() >= 0
        && header.classAttribute().type() == Attribute.NUMERIC
        && !schemes.isEmpty()
        && schemes.stream().allMatch(scheme -> scheme.handles(Capability.BINARY_CLASS));
  }

  /** The data with a nominal class, if its numbers are labels to these schemes. */
  public static Instances labelled(
      Instances data, List<Capabilities> schemes, DataFile.ClassNumbers meaning, Notes notes) {
    if (!mayNeedLabels(data, schemes) || isAskedNumeric(data.classAttribute())) {
      return data;
    }
    SortedMap<Double, Integer> counts = new TreeMap<>();
    for (Instance row : data) {
      if (!row.classIsMissing()) {
        counts.merge(row.classValue() + 0.0, 1, Integer::sum);
      }
    }
    boolean declared = meaning == DataFile.ClassNumbers.DECLARED;
    if (!areCodes(counts.keySet(), declared ? 0 : data.size())) {
      return data;
    }
    List<String> labels = counts.keySet().stream().map(Numbers::label).toList();
    boolean needed = mustHaveLabels(data, schemes);
    if (!needed && (declared || !areUsualLabels(labels, counts.values(), meaning))) {
      if (!declared) {
        noteCodes(data, labels, notes);
      }
      return data;
    }
    Attribute old = data.classAttribute();
    notes.add(
        "the class "
            + Words.quote(old.name())
            + " is read as the labels "
            + Words.list(labels)
            + (needed ? "." : ". The loader's -numeric keeps it a number."));
    Attribute nominal =
        old.getMetadata() == null
            ? new Attribute(old.name(), labels)
            : new Attribute(old.name(), labels, old.getMetadata());
    int[] same = IntStream.range(0, data.numAttributes()).toArray();
    return new Conversion(data, headerWith(data, old.index(), nominal), same).applyTo(data, notes);
  }

  /** For a loader, which knows no scheme: labels where one that can also regress would get them. */
  public static Instances labelledForAnyScheme(Instances data, String classColumn, Notes notes) {
    Capabilities any = new Capabilities(null);
    any.enableAllClasses();
    data.setClassIndex(find(classColumn, names(data)));
    return labelled(data, List.of(any), DataFile.ClassNumbers.MAY_BE_LABELS, notes);
  }

  /** The header of the data with one attribute replaced. */
  static Instances headerWith(Instances data, int place, Attribute replacement) {
    ArrayList<Attribute> attributes = new ArrayList<>();
    for (int a = 0; a < data.numAttributes(); a++) {
      attributes.add(a == place ? replacement : (Attribute) data.attribute(a).copy());
    }
    Instances header = new Instances(data.relationName(), attributes, 0);
    header.setClassIndex(data.classIndex());
    return header;
  }

  private static boolean isAskedNumeric(Attribute attribute) {
    return attribute.getMetadata() != null && attribute.getMetadata().containsKey(ASKED);
  }

  private static boolean areCodes(Set<Double> values, int rows) {
    return !values.isEmpty()
        && values.stream().allMatch(value -> value % 1 == 0)
        && (values.size() <= 2 || values.size() * ROWS_PER_LABEL <= rows);
  }

  /** Whether the codes are labels even to a scheme that could predict them as numbers. */
  private static boolean areUsualLabels(
      List<String> labels, Collection<Integer> counts, DataFile.ClassNumbers meaning) {
    if (meaning != DataFile.ClassNumbers.MAY_BE_LABELS) {
      return labels.equals(List.of("0", "1")) || labels.equals(List.of("-1", "1"));
    }
    // A count, such as an age, has rare values at its ends.
    return labels.size() <= FEW_LABELS
        || (labels.size() <= MOST_SUSPECT_CODES && Collections.min(counts) >= ROWS_PER_LABEL);
  }

  private static void noteCodes(Instances data, List<String> codes, Notes notes) {
    Attribute target = data.classAttribute();
    if (codes.size() <= MOST_SUSPECT_CODES) {
      notes.add(
          "the class %s is read as a number to predict. If %s are labels, give -loader \"-nominal %d\"."
              .formatted(
                  Words.quote(target.name()),
                  Words.list(codes),
                  ColumnMatch.trainingPlaces(data)[target.index()] + 1));
    }
  }
}
