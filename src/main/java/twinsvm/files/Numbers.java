package twinsvm.files;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.regex.Pattern;
import twinsvm.files.TableOptions.DecimalMark;

/** Numbers as spreadsheets write them: either decimal mark, thousands, a currency or per cent. */
public final class Numbers {
  private static final int LONGEST = 400;
  private static final Pattern WITH_POINT = notation("\\.", ",");
  private static final Pattern WITH_COMMA = notation(",", "\\.");
  private static final Pattern UNIT = Pattern.compile("(?<=^[-+]?)\\p{Sc} ?| ?[\\p{Sc}%]$");
  private static final Pattern INFINITE = Pattern.compile("(?i)[-+]?(inf|infinity|\u221e)");

  /** Under which decimal marks a cell is a number. */
  public enum Form {
    NONE,
    /** The same under both, such as 12. */
    WHOLE,
    POINT,
    COMMA,
    /** Another number under each, such as 1,234. */
    EITHER
  }

  private Numbers() {}

  public static Form form(String cell) {
    Form plain = plainForm(cell);
    if (plain != Form.NONE
        || cell.length() > LONGEST
        || cell.chars().noneMatch(Character::isDigit)) {
      return plain;
    }
    String bare = bare(cell);
    boolean point = WITH_POINT.matcher(bare).matches();
    boolean comma = WITH_COMMA.matcher(bare).matches();
    if (point && comma) {
      return bare.contains(".") || bare.contains(",") ? Form.EITHER : Form.WHOLE;
    }
    return point ? Form.POINT : comma ? Form.COMMA : Form.NONE;
  }

  public static boolean isNumber(String cell) {
    return form(cell) != Form.NONE;
  }

  public static boolean isInfinite(String cell) {
    return cell.length() < 10 && INFINITE.matcher(cell).matches();
  }

  /** The currency or per cent sign of a number, or nothing. */
  public static String unit(String cell) {
    for (int k = 0; k < cell.length(); k++) {
      char letter = cell.charAt(k);
      if (letter == '%' || Character.getType(letter) == Character.CURRENCY_SYMBOL) {
        return String.valueOf(letter);
      }
    }
    return "";
  }

  /** The value, or NaN if the cell is no number under this mark. */
  public static double parse(String cell, DecimalMark mark) {
    boolean comma = mark == DecimalMark.COMMA;
    Form plain = plainForm(cell);
    if (plain == Form.WHOLE || (plain != Form.NONE && !comma)) {
      return Double.parseDouble(cell);
    }
    String bare = cell.length() > LONGEST ? "" : bare(cell);
    if (!(comma ? WITH_COMMA : WITH_POINT).matcher(bare).matches()) {
      return Double.NaN;
    }
    String digits = bare.replace(comma ? "." : ",", "").replace(" ", "").replace("'", "");
    return Double.parseDouble(digits.replace(',', '.'));
  }

  /** The shortest plain spelling, so that +1, 1 and 1.0 make one label. */
  public static String label(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : String.valueOf(value);
  }

  /** The number that a label spells, or NaN. Long ones are codes that a double would round. */
  public static double inLabel(String spelling) {
    Form form = form(spelling);
    return form == Form.NONE || spelling.length() > 15 || !unit(spelling).isEmpty()
        ? Double.NaN
        : parse(spelling, form == Form.COMMA ? DecimalMark.COMMA : DecimalMark.POINT);
  }

  /** Spares most cells the patterns: a sign, digits and at most one point. */
  private static Form plainForm(String cell) {
    int first = cell.startsWith("-") ? 1 : 0;
    int point = -1;
    for (int k = first; k < cell.length(); k++) {
      char letter = cell.charAt(k);
      if (letter == '.' && point < 0) {
        point = k;
      } else if (letter < '0' || letter > '9') {
        return Form.NONE;
      }
    }
    if (cell.length() == first + (point < 0 ? 0 : 1)) {
      return Form.NONE;
    }
    if (point < 0) {
      return Form.WHOLE;
    }
    boolean thousands = cell.length() - point == 4 && point > first && point <= first + 3;
    return thousands && cell.charAt(first) != '0' ? Form.EITHER : Form.POINT;
  }

  private static String bare(String cell) {
    // Only full-width forms and spaces are folded: a raised 2 must not become a digit.
    StringBuilder ascii = new StringBuilder();
    for (int k = 0; k < cell.length(); k++) {
      char letter = cell.charAt(k);
      if (letter >= 0xFF00 || Character.isSpaceChar(letter)) {
        ascii.append(Normalizer.normalize(String.valueOf(letter), Normalizer.Form.NFKC));
      } else {
        ascii.append(letter == 0x2212 ? '-' : letter == 0x2019 ? '\'' : letter);
      }
    }
    return UNIT.matcher(ascii).replaceFirst("");
  }

  private static Pattern notation(String mark, String grouping) {
    String whole = "(?:\\d+|[1-9]\\d{0,2}([" + grouping + " '])\\d{3}(?:\\1\\d{3})*)";
    return Pattern.compile(
        "[-+]?(?:" + whole + "(?:" + mark + "\\d*)?|" + mark + "\\d+)(?:[eE][-+]?\\d+)?");
  }
}
