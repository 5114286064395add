package twinsvm.bridge.inputs;

import java.util.List;
import twinsvm.bridge.checks.Sentences;
import weka.core.Attribute;
import weka.core.Instance;

/** What a string or nominal attribute holds. */
enum TextKind {
  /** Values that repeat. */
  LABELS,
  /** Sentences, whose words repeat. */
  WORDS,
  /** Values that hardly repeat and are no sentences, such as names and codes. */
  OTHER;

  /** So few different values that repeat are labels, even if they are long. */
  private static final int FEW_LABELS = 10;

  /** A declared label is read as a sentence only if it occurs at most so often on average. */
  private static final int MOST_REPEATS_OF_A_SENTENCE = 3;

  static TextKind of(List<Instance> rows, Attribute attribute) {
    List<Double> present =
        rows.stream()
            .filter(row -> !row.isMissing(attribute))
            .map(row -> row.value(attribute))
            .toList();
    long different = present.stream().distinct().count();
    boolean repeats = different > 0 && 2 * different <= present.size();
    if ((repeats && different <= FEW_LABELS)
        || (attribute.isNominal()
            && (different <= FEW_LABELS
                || MOST_REPEATS_OF_A_SENTENCE * different < present.size()))) {
      return LABELS;
    }
    if (Sentences.fill(rows, attribute)) {
      return WORDS;
    }
    return repeats || attribute.isNominal() ? LABELS : OTHER;
  }
}
