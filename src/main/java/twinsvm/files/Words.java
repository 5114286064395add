package twinsvm.files;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;

/** Tidies and compares the text of cells, and quotes it in messages. */
public final class Words {
  private static final int LONGEST_QUOTE = 40;
  private static final int LONGEST_LIST = 4;

  private Words() {}

  /**
   * Without the blanks at its ends, with plain spaces, and with each accent joined to its letter.
   */
  public static String tidy(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isBlank(text.charAt(from))) {
      from++;
    }
    while (to > from && isBlank(text.charAt(to - 1))) {
      to--;
    }
    String kept = text.substring(from, to).replace('\u00a0', ' ');
    for (int k = from; k < to; k++) {
      if (text.charAt(k) >= 0x300) {
        return Normalizer.normalize(kept, Normalizer.Form.NFC);
      }
    }
    return kept;
  }

  /**
   * Equal for texts that differ only in case, spaces, the width of letters or the style of quotes.
   */
  public static String loose(String text) {
    StringBuilder key = new StringBuilder();
    Normalizer.normalize(text, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .codePoints()
        .filter(letter -> !isBlank(letter))
        .map(Words::plainMark)
        .forEach(key::appendCodePoint);
    return key.toString();
  }

  /** In quotes, on one short line, and harmless to a terminal. */
  public static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cc}", " ") + "'";
  }

  public static String list(Collection<String> texts) {
    return texts.stream().limit(LONGEST_LIST).map(Words::quote).collect(Collectors.joining(", "))
        + (texts.size() > LONGEST_LIST ? " and " + (texts.size() - LONGEST_LIST) + " more" : "");
  }

  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** Equal for spellings of one label. A full stop at the end is a sentence's, not the label's. */
  public static String labelKey(String spelling) {
    double number = Numbers.inLabel(spelling);
    return Double.isNaN(number)
        ? loose(spelling).replaceFirst("(?<=[^.])\\.$", "")
        : Numbers.label(number);
  }

  /** Word processors and phones replace quotes and hyphens as they are typed. */
  private static int plainMark(int letter) {
    return switch (letter) {
      case '‘', '’' -> '\'';
      case '“', '”' -> '"';
      case '–' -> '-';
      default -> letter;
    };
  }

  private static boolean isBlank(int letter) {
    return letter <= ' '
        || (letter >= 0xA0
            && (Character.isSpaceChar(letter) || letter == 0x200B || letter == 0xFEFF));
  }
}
