package twinsvm.bridge.checks;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import weka.core.Attribute;
import weka.core.Instance;

/** Tells running text from names and codes. */
public final class Sentences {
  /** Between blanks and punctuation, so the letters inside a code or an address do not count. */
  private static final Pattern WORD =
      Pattern.compile("(?<!\\S)\\p{P}{0,3}\\p{L}[\\p{L}\\p{M}'\u2019-]*+\\p{P}{0,3}(?!\\S)");

  private static final Pattern CAPITALISED = Pattern.compile("\\p{P}*\\p{Lu}.*");
  private static final int SAMPLE = 500;
  private static final double FEWEST_WORDS = 2.5;

  /** Up to so many words, of which this share is capitalised, are a name. */
  private static final double LONGEST_NAME = 5;

  private static final double CAPITALS_IN_NAMES = 0.8;

  private Sentences() {}

  /** Whether the values of a nominal or string attribute are mostly sentences. */
  public static boolean fill(List<Instance> rows, Attribute attribute) {
    int texts = 0;
    int words = 0;
    long capitalised = 0;
    for (int i = 0; i < rows.size(); i += 1 + rows.size() / SAMPLE) {
      Instance row = rows.get(i);
      if (!row.isMissing(attribute)) {
        String text = attribute.value((int) row.value(attribute));
        List<String> found = WORD.matcher(text).results().map(MatchResult::group).toList();
        texts += text.isBlank() ? 0 : 1;
        words += found.size();
        capitalised += found.stream().filter(CAPITALISED.asMatchPredicate()).count();
      }
    }
    boolean names = words <= LONGEST_NAME * texts && capitalised >= CAPITALS_IN_NAMES * words;
    return texts > 0 && words >= FEWEST_WORDS * texts && !names;
  }
}
