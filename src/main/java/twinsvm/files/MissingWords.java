package twinsvm.files;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The spellings of a missing value. */
public final class MissingWords {
  private MissingWords() {}

  /**
   * Reads the value of -missing. A word counts as given, in capitals and in small letters. So NA is
   * missing, and Na is not.
   */
  public static Set<String> of(String option) {
    Set<String> missing = new HashSet<>(List.of(""));
    for (String given : option.split(",", -1)) {
      String word = Words.tidy(given);
      missing.addAll(List.of(word, word.toLowerCase(Locale.ROOT), word.toUpperCase(Locale.ROOT)));
    }
    return missing;
  }
}
