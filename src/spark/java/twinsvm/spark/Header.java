package twinsvm.spark;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import twinsvm.math.Limits;
import weka.core.Attribute;
import weka.core.Instances;

/**
 * A table's attributes.
 *
 * @param codes for each nominal attribute, the number of each label
 */
record Header(Instances attributes, Map<Integer, Map<Object, Integer>> codes) {
  static final Pattern NUMBER =
      Pattern.compile("\\s*[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?\\s*");

  private static final int MOST_CLASSES = Limits.PAIRED_CLASSES;

  /** This many numbers among hardly any text are a numeric column with a fault. */
  private static final int MANY_NUMBERS = 20;

  static Header of(List<Field> fields, int classField, NominalLabels labels) {
    if (labels.rows() == 0) {
      throw empty(fields.get(classField));
    }
    ArrayList<Attribute> attributes = new ArrayList<>();
    Map<Integer, Map<Object, Integer>> codes = new HashMap<>();
    Set<String> names = new HashSet<>();
    for (int f = 0; f < fields.size(); f++) {
      Field field = fields.get(f);
      List<Object> own = labels.of(attributes.size());
      if (field.isNominal()) {
        check(field, own, f == classField);
        Map<Object, Integer> numbers = new HashMap<>();
        own.forEach(label -> numbers.put(label, numbers.size()));
        codes.put(attributes.size(), numbers);
      }
      for (int k = 1; k <= field.size(); k++) {
        String name = field.name() + (field.kind() == Field.Kind.VECTORS ? "_" + k : "");
        if (!names.add(name)) {
          throw field.refusal("gives a second attribute named '" + name + "'. Use each name once.");
        }
        attributes.add(
            field.isNominal()
                ? new Attribute(name, own.stream().map(NominalLabels::name).toList())
                : new Attribute(name));
      }
    }
    Instances header = new Instances("spark", attributes, 0);
    header.setClass(header.attribute(fields.get(classField).name()));
    return new Header(header, codes);
  }

  static IllegalArgumentException empty(Field label) {
    return new IllegalArgumentException(
        "The table is empty: no row has a value in column '"
            + label.name()
            + "' and a positive weight. Give it some rows.");
  }

  private static void check(Field field, List<Object> labels, boolean isClass) {
    if (isClass && labels.size() == 1) {
      throw field.refusal(
          "holds only the class '"
              + NominalLabels.name(labels.get(0))
              + "'. Give it rows of another.");
    }
    if (isClass && labels.size() > MOST_CLASSES) {
      throw field.refusal(
          "has more than " + MOST_CLASSES + " classes. Choose another, or TwinSVR for a number.");
    }
    List<Object> text =
        labels.stream().filter(label -> !NUMBER.matcher(label.toString()).matches()).toList();
    if (!isClass && !text.isEmpty() && text.size() * MANY_NUMBERS < labels.size()) {
      throw field.refusal(
          "holds numbers, but also the text '"
              + text.get(0)
              + "'. Correct that, or read it as a missing value with the CSV option nullValue.");
    }
    if (labels.size() > NominalLabels.MOST) {
      throw field.refusal(
          "has more than "
              + NominalLabels.MOST
              + " labels. Leave it out, or convert it to numbers.");
    }
  }
}
