package twinsvm.bridge.text;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Sets paragraphs, tables and numbers for the Explorer's output area. */
public final class TextLayout {
  /** The characters that the area shows at the Explorer's default size. */
  public static final int WIDTH = 70;

  /** A table's last column is not wrapped to less than this. */
  private static final int NARROWEST_COLUMN = 24;

  private TextLayout() {}

  /**
   * Wraps each line that is not indented, as those of tables are, and ends it with a line break.
   */
  public static String wrapped(String text) {
    return text.lines()
        .map(line -> (line.startsWith(" ") ? line : wrapped(line, WIDTH, "")) + "\n")
        .collect(Collectors.joining());
  }

  private static String wrapped(String line, int width, String indent) {
    StringBuilder text = new StringBuilder();
    int start = 0;
    while (line.length() - start > width) {
      int blank = line.lastIndexOf(' ', start + width);
      int end = blank > start ? blank : line.indexOf(' ', start + width);
      if (end < 0) {
        break;
      }
      text.append(line, start, end).append('\n').append(indent);
      start = end + 1;
    }
    return text.append(line, start, line.length()).toString();
  }

  /** Every column but the last is set to the right. The last one is wrapped. */
  static String table(List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size() - 1];
    for (List<String> row : rows) {
      for (int c = 0; c < widths.length; c++) {
        widths[c] = Math.max(widths[c], row.get(c).length());
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int c = 0; c < widths.length; c++) {
        line.append(" ".repeat(widths[c] + 2 - row.get(c).length())).append(row.get(c));
      }
      int indent = line.append("  ").length();
      line.append(
          wrapped(
              row.get(widths.length),
              Math.max(NARROWEST_COLUMN, WIDTH - indent),
              " ".repeat(indent)));
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  /** A number too small or too large for the decimal places gets an exponent. */
  public static String number(double value, int decimals) {
    boolean plain = value == 0 || (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e7);
    return String.format(
        Locale.ROOT,
        "%." + (plain ? decimals + "f" : Math.max(1, decimals - 1) + "e"),
        value + 0.0);
  }

  static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f %%", 100 * share);
  }
}
