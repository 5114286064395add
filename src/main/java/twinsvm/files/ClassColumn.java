package twinsvm.files;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import weka.core.Attribute;
import weka.core.Capabilities;
import weka.core.Capabilities.Capability;
import weka.core.Instance;
import weka.core.Instances;

/** Finds the class among the columns, and makes labels of its numbers where that is meant. */
public final class ClassColumn {
  /** Whole numbers are labels if each comes this often on average, and else a quantity. */
  private static final int ROWS_PER_LABEL = 3;

  private static final int MOST_SUSPECT_CODES = 30;

  private ClassColumn() {}

  /** The index that first, last, a number from 1 or a name stands for. */
  public static int find(String given, List<String> names) {
    int index = names.indexOf(given);
    if (given.equals("first") || given.equals("last")) {
      index = given.equals("first") ? 0 : names.size() - 1;
    } else if (given.matches("[0-9]{1,9}")) {
      index = Integer.parseInt(given) - 1;
    } else if (index < 0) {
      index = names.stream().map(Words::loose).toList().indexOf(Words.loose(given));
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

  /**
   * The data with a nominal class, if its numbers are labels to these schemes.
   *
   * @param declared whether the file itself calls the class numeric, as ARFF does
   */
  public static Instances labelled(
      Instances data, List<Capabilities> schemes, boolean declared, Notes notes) {
    if (!mayNeedLabels(data, schemes)) {
      return data;
    }
    SortedSet<Double> values = new TreeSet<>();
    for (Instance row : data) {
      if (!row.classIsMissing()) {
        values.add(row.classValue() + 0.0);
      }
    }
    List<String> labels = values.stream().map(Numbers::label).toList();
    boolean needed = mustHaveLabels(data, schemes);
    boolean usual = labels.equals(List.of("0", "1")) || labels.equals(List.of("-1", "1"));
    boolean codes =
        !values.isEmpty()
            && values.stream().allMatch(value -> value % 1 == 0)
            && (values.size() <= 2 || (!declared && values.size() * ROWS_PER_LABEL <= data.size()));
    if (!(needed ? codes : usual && !declared)) {
      if (codes && !declared) {
        noteCodes(data.classAttribute(), labels, notes);
      }
      return data;
    }
    notes.add(
        "the class "
            + Words.quote(data.classAttribute().name())
            + " is read as the labels "
            + Words.list(labels)
            + (needed ? "." : ". The loader's -numeric keeps it a number."));
    return new Conversion(
            data, withLabels(data, labels), IntStream.range(0, data.numAttributes()).toArray())
        .apply(notes);
  }

  private static void noteCodes(Attribute target, List<String> codes, Notes notes) {
    if (codes.size() <= MOST_SUSPECT_CODES) {
      notes.add(
          "the class %s is read as a number to predict. If %s are labels, give -loader \"-nominal %d\"."
              .formatted(Words.quote(target.name()), Words.list(codes), target.index() + 1));
    }
  }

  private static Instances withLabels(Instances data, List<String> labels) {
    ArrayList<Attribute> attributes = new ArrayList<>();
    for (int a = 0; a < data.numAttributes(); a++) {
      Attribute old = data.attribute(a);
      attributes.add(
          a == data.classIndex() ? new Attribute(old.name(), labels) : (Attribute) old.copy());
    }
    Instances header = new Instances(data.relationName(), attributes, 0);
    header.setClassIndex(data.classIndex());
    return header;
  }
}
