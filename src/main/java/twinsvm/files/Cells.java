package twinsvm.files;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Tells missing values, quantities and words apart.
 *
 * @param missing every spelling of a missing value
 */
record Cells(Set<String> missing, String dateFormat) {

  /** A word counts as given, in capitals and in small letters. So NA is missing, and Na is not. */
  static Cells of(TableOptions options) {
    Set<String> missing = new HashSet<>(List.of(""));
    for (String given : options.getMissing().split(",", -1)) {
      String word = Words.tidy(given);
      missing.addAll(List.of(word, word.toLowerCase(Locale.ROOT), word.toUpperCase(Locale.ROOT)));
    }
    return new Cells(missing, options.getDateFormat());
  }

  boolean isMissing(String cell) {
    return missing.contains(cell);
  }

  boolean isDate(String cell) {
    return Dates.resembles(cell, dateFormat);
  }

  /** A number or a date. */
  boolean isQuantity(String cell) {
    return !isMissing(cell) && (Numbers.isNumber(cell) || Numbers.isInfinite(cell) || isDate(cell));
  }

  boolean isWord(String cell) {
    return !isMissing(cell) && !isQuantity(cell);
  }
}
