package twinsvm.bridge.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import twinsvm.math.Memory;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

/** Recognises data that a loader has misread, for which the user would blame the scheme. */
public final class Misreads {
  private static final String LOADER = "open the file with DelimitedTextLoader";

  private static final Pattern NUMBER =
      Pattern.compile(" *[-+]?(?=[.,]?\\d)[\\d.,]{1,40}([eE][-+]?\\d+)? *");

  /** Fewer different fractions may well be codes. */
  private static final int FEWEST_FRACTIONS = 10;

  /** More different words than this make a column of mixed codes, such as ticket numbers. */
  private static final int MOST_WORDS_FOR_MISSING = 10;

  private static final int MOST_STRAY_WORDS = 2;
  private static final int MOST_CODES = 50;
  private static final int SAMPLE = 200;
  private static final int MOST_WARNINGS = 5;

  private Misreads() {}

  /** Refuses a table that was never cut into columns. */
  static void requireColumns(Instances data) {
    Optional<String> fault =
        data.numAttributes() == 1 ? uncut(data.attribute(0)) : Optional.empty();
    if (fault.isPresent()) {
      throw new IllegalArgumentException(fault.get());
    }
  }

  /** Why an attribute that should be numeric is not, with the remedy. */
  public static Optional<String> numbersAsText(Attribute attribute) {
    List<String> values = sample(attribute);
    List<String> numbers = values.stream().filter(NUMBER.asMatchPredicate()).toList();
    boolean commas = numbers.stream().anyMatch(number -> number.contains(","));
    boolean fractions = commas || numbers.stream().anyMatch(number -> number.contains("."));
    Optional<String> word = values.stream().filter(NUMBER.asMatchPredicate().negate()).findFirst();
    boolean codes =
        attribute.isNominal()
            && !commas
            && (values.size() - numbers.size() > MOST_WORDS_FOR_MISSING
                || numbers.size()
                    <= (!fractions ? MOST_CODES : word.isPresent() ? 1 : FEWEST_FRACTIONS));
    if (codes || 2 * numbers.size() <= values.size()) {
      return Optional.empty();
    }
    String cause =
        commas ? " because of their commas" : word.map(w -> " because of '" + w + "'").orElse("");
    return Optional.of(
        start(attribute)
            + "holds numbers that were read as "
            + (attribute.isNominal() ? "labels" : "text")
            + cause
            + ". If they are quantities, "
            + LOADER
            + ", which knows decimal commas and the words for a missing value.");
  }

  /** Whether many numbers were read as text because of commas, or of a word or two such as NA. */
  static boolean isSurelyNumbers(Attribute attribute) {
    List<String> values = sample(attribute);
    long words = values.stream().filter(NUMBER.asMatchPredicate().negate()).count();
    return values.size() - words > FEWEST_FRACTIONS
        && words <= MOST_STRAY_WORDS
        && (words > 0 || values.stream().anyMatch(value -> value.contains(",")));
  }

  /** Why a numeric class looks like two labels, with the remedy. */
  static Optional<String> labelsAsNumbers(List<Instance> rows, Attribute target) {
    if (target.type() != Attribute.NUMERIC) {
      return Optional.empty();
    }
    Set<Double> values =
        rows.stream()
            .filter(row -> !row.isMissing(target))
            .map(row -> row.value(target) + 0.0)
            .distinct()
            .limit(3)
            .collect(Collectors.toSet());
    boolean signs = values.equals(Set.of(-1.0, 1.0));
    return signs || values.equals(Set.of(0.0, 1.0))
        ? Optional.of(
            "The class '"
                + target.name()
                + "' holds only "
                + (signs ? "-1" : "0")
                + " and 1, but was read as numeric. To classify, apply NumericToNominal to it, or "
                + LOADER
                + " -nominal "
                + (target.index() + 1)
                + ".")
        : Optional.empty();
  }

  /** What is suspect about data that can be trained on all the same. */
  public static List<String> warnings(Instances header, List<Instance> rows, boolean[] inputs) {
    List<String> warnings = new ArrayList<>();
    for (int a = 0; a < header.numAttributes() && warnings.size() < MOST_WARNINGS; a++) {
      Attribute attribute = header.attribute(a);
      boolean isClass = a == header.classIndex();
      if (!isClass && !inputs[a]) {
        continue;
      }
      if (attribute.isNominal()) {
        uncut(attribute)
            .or(() -> numbersAsText(attribute))
            .or(() -> identifier(rows, attribute, isClass))
            .ifPresent(warnings::add);
      } else if (isClass) {
        labelsAsNumbers(rows, attribute).ifPresent(warnings::add);
      } else if (attribute.isNumeric()) {
        identifier(rows, attribute, false).ifPresent(warnings::add);
      }
    }
    return warnings;
  }

  /** Weka's own classifiers may give an identifier a full column for each row. */
  public static void requireRoomForIdentifiers(Instances header, List<Instance> rows) {
    for (int a = 0; a < header.numAttributes(); a++) {
      Attribute attribute = header.attribute(a);
      if (attribute.isNominal()
          && a != header.classIndex()
          && identifier(rows, attribute, false).isPresent()) {
        Memory.require(
            16.0 * rows.size() * attribute.numValues(),
            "Giving the base classifier the identifier '" + attribute.name() + "'",
            "Drop it with the filter Remove -R " + (a + 1));
      }
    }
  }

  private static Optional<String> uncut(Attribute attribute) {
    for (String separator : List.of(";", "\t")) {
      if (attribute.name().contains(separator)) {
        List<String> values = sample(attribute);
        if (!values.isEmpty() && values.stream().allMatch(value -> value.contains(separator))) {
          return Optional.of(
              start(attribute)
                  + "is full of "
                  + (separator.equals(";") ? "semicolons" : "tabs")
                  + ", so the file was not cut into its columns. Set CSVLoader's field separator"
                  + " (-F), or "
                  + LOADER
                  + ", which detects it.");
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<String> identifier(
      List<Instance> rows, Attribute attribute, boolean isClass) {
    return !Identifiers.isIdentifier(rows, attribute)
        ? Optional.empty()
        : Optional.of(
            start(attribute)
                + "has a new value in every row, as an identifier does, so nothing can be learned"
                + (isClass
                    ? ". Choose another class, as with -c."
                    : " from it. Drop it with the filter Remove -R "
                        + (attribute.index() + 1)
                        + ", or with DelimitedTextLoader's -ignore."));
  }

  private static List<String> sample(Attribute attribute) {
    return IntStream.range(0, Math.min(SAMPLE, attribute.numValues()))
        .mapToObj(attribute::value)
        .toList();
  }

  private static String start(Attribute attribute) {
    return "Attribute '" + attribute.name() + "' ";
  }
}
