package twinsvm.files.table;

import java.io.IOException;
import java.io.Reader;
import weka.core.Utils;

/**
 * Rewrites the two spellings that the CSV parser does not know. Where spaces separate, a tab
 * outside quotes becomes a space. Inside single quotes, Weka's backslash and quote no longer end
 * the field.
 */
final class QuoteAwareReader extends Reader {
  /** A code that is no character, which stands in for an escaped quote. */
  private static final char ESCAPED_QUOTE = 0xFFFE;

  private final Reader text;
  private final char separator;
  private final char quote;
  private boolean mayOpen = true;
  private boolean inside;
  private boolean escaped;

  QuoteAwareReader(Reader text, char separator, char quote) {
    this.text = text;
    this.separator = separator;
    this.quote = quote;
  }

  /** What a field in single quotes means. */
  static String unescaped(String field) {
    return Utils.unbackQuoteChars(field.replace(ESCAPED_QUOTE, '\''));
  }

  @Override
  public int read(char[] letters, int offset, int length) throws IOException {
    int count = text.read(letters, offset, length);
    for (int k = offset; k < offset + count; k++) {
      letters[k] = inside ? quoted(letters[k]) : unquoted(letters[k]);
    }
    return count;
  }

  private char quoted(char letter) {
    if (escaped) {
      escaped = false;
      return letter == quote ? ESCAPED_QUOTE : letter;
    }
    escaped = letter == '\\' && quote == '\'';
    inside = letter != quote;
    return letter;
  }

  /** A quote opens only at the start of a field, or as the second of a doubled one. */
  private char unquoted(char letter) {
    inside = letter == quote && mayOpen;
    char meant = letter == '\t' && separator == ' ' ? ' ' : letter;
    boolean ends = meant == separator || meant == '\n' || meant == '\r';
    mayOpen = inside || ends || (mayOpen && meant == ' ');
    return meant;
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
