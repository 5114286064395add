package twinsvm.files.columns;

import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import twinsvm.files.Notes;
import twinsvm.files.Words;
import weka.core.Attribute;
import weka.core.Instances;

/** Tells a user who has not chosen the class that another column than the last is likely meant. */
public final class ClassHint {
  private static final Pattern CLASS_NAME =
      Pattern.compile("(?i)class(es)?|labels?|target|outcome|response|diagnosis|survived");
  private static final int MOST_LABELS = 30;

  private ClassHint() {}

  /** The data, which may be a bare header, has its last column as the class. */
  public static void give(Instances data, Notes notes) {
    Attribute last = data.classAttribute();
    if (hasClassName(data, last)) {
      return;
    }
    List<Attribute> others = Collections.list(data.enumerateAttributes());
    others.stream()
        .filter(other -> hasClassName(data, other))
        .findFirst()
        .or(
            () ->
                others.stream()
                    .limit(1)
                    .filter(first -> values(data, first) == 2 && values(data, last) > MOST_LABELS)
                    .findFirst())
        .ifPresent(
            likely ->
                notes.add(
                    "the last column, %s, is the one to predict. If %s is meant, give -c %s."
                        .formatted(
                            Words.quote(last.name()),
                            Words.quote(likely.name()),
                            likely.name().matches("[a-zA-Z]\\w*")
                                ? likely.name()
                                : String.valueOf(likely.index() + 1))));
  }

  /** A y with many values may as well be a coordinate. */
  private static boolean hasClassName(Instances data, Attribute attribute) {
    if (attribute.name().equalsIgnoreCase("y")) {
      long values = values(data, attribute);
      return attribute.index() == data.classIndex()
          || (values > 0 && values <= Math.min(MOST_LABELS, Math.max(2, data.size() / 3)));
    }
    return CLASS_NAME.matcher(attribute.name()).matches();
  }

  /** The different values, counted to just past the most labels. */
  private static long values(Instances data, Attribute attribute) {
    return attribute.isNominal()
        ? attribute.numValues()
        : data.stream()
            .filter(row -> !row.isMissing(attribute))
            .mapToDouble(row -> row.value(attribute))
            .distinct()
            .limit(MOST_LABELS + 1)
            .count();
  }
}
