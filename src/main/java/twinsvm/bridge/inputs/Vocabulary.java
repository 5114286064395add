package twinsvm.bridge.inputs;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import twinsvm.math.Vectors;
import weka.core.Attribute;
import weka.core.Instance;

/**
 * The columns that encode a text attribute: one for each word, or one for each whole value. A text
 * has the weights of the terms that occur in it, scaled to length 1, and so a whole value has a 1.
 *
 * @param terms sorted
 * @param weights by term, its inverse document frequency
 */
public record Vocabulary(String[] terms, double[] weights, boolean ofWords)
    implements Serializable {
  private static final long serialVersionUID = 1;

  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}\\p{N}]+|\\p{Sc}");
  private static final int MOST_TERMS = 20_000;

  /** In fewer rows than this, a word that occurs once is kept too. */
  private static final int FEW_ROWS = 100;

  /** Keeps the terms that occur in most rows. */
  public static Vocabulary fit(List<Instance> rows, Attribute attribute) {
    boolean ofWords = TextKind.of(rows, attribute) == TextKind.WORDS;
    Map<String, Integer> counts = new HashMap<>();
    for (Instance row : rows) {
      termsOf(row, attribute.index(), ofWords).forEach(term -> counts.merge(term, 1, Integer::sum));
    }
    int fewest = ofWords && rows.size() >= FEW_ROWS ? 2 : 1;
    List<Map.Entry<String, Integer>> kept =
        counts.entrySet().stream()
            .filter(term -> term.getValue() >= fewest)
            .sorted(
                Comparator.comparingInt((Map.Entry<String, Integer> term) -> -term.getValue())
                    .thenComparing(Map.Entry::getKey))
            .limit(MOST_TERMS)
            .sorted(Map.Entry.comparingByKey())
            .toList();
    return new Vocabulary(
        kept.stream().map(Map.Entry::getKey).toArray(String[]::new),
        kept.stream()
            .mapToDouble(term -> 1 + Math.log((double) rows.size() / term.getValue()))
            .toArray(),
        ofWords);
  }

  /**
   * The rising indices of the terms in the row's text. Unknown terms and a missing text have none.
   */
  public int[] termsIn(Instance row, int attribute) {
    return termsOf(row, attribute, ofWords)
        .mapToInt(term -> Arrays.binarySearch(terms, term))
        .filter(index -> index >= 0)
        .sorted()
        .toArray();
  }

  /** What the columns of those terms hold. */
  public double[] values(int[] present) {
    double[] values = Vectors.select(weights, present);
    return Vectors.scaled(1 / Vectors.norm(values), values);
  }

  private static Stream<String> termsOf(Instance row, int attribute, boolean ofWords) {
    if (row.isMissing(attribute)) {
      return Stream.empty();
    }
    String text = textOf(row, attribute);
    return ofWords
        ? WORD.matcher(text.toLowerCase(Locale.ROOT)).results().map(MatchResult::group).distinct()
        : Stream.of(text);
  }

  static String textOf(Instance row, int attribute) {
    // The row holds only an index into the texts of its own data set.
    if (row.dataset() == null
        || row.attribute(attribute).isNumeric()
        || row.value(attribute) >= row.attribute(attribute).numValues()) {
      throw new IllegalArgumentException(
          "The model reads attribute "
              + (attribute + 1)
              + " as text, but this row has none there. Give the row a data set that holds its"
              + " text, with setDataset.");
    }
    return row.stringValue(attribute);
  }
}
