package twinsvm.files.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import twinsvm.files.Numbers;
import twinsvm.files.TableOptions.DecimalMark;
import twinsvm.files.Words;
import twinsvm.files.columns.ColumnMatch;

/** Judges whether a row names the columns, by how it differs from the rows below it. */
final class HeaderGuess {
  /** With fewer rows, a label that does not come again proves nothing. */
  private static final int ENOUGH_ROWS = 8;

  private static final Pattern FRACTION = Pattern.compile("[.,]0*[1-9]");

  private final List<Line> rows;
  private final Cells cells;
  private final Set<String> expected;
  private final int[] quantities;
  private final int[] words;

  enum Verdict {
    NAMES,
    DATA,
    UNSURE
  }

  /** The expected names, as keys, are the training data's if this is a test file. */
  HeaderGuess(List<Line> rows, int width, Cells cells, Set<String> expected) {
    this.rows = rows;
    this.cells = cells;
    this.expected = expected;
    List<Line> body = rows.subList(rows.size() / 2, rows.size());
    long[] lead = new long[width];
    for (int c = 0; c < width; c++) {
      for (Line row : body) {
        lead[c] += cells.isQuantity(row.cell(c)) ? 1 : cells.isWord(row.cell(c)) ? -1 : 0;
      }
    }
    quantities = IntStream.range(0, width).filter(c -> lead[c] > 0).toArray();
    words = IntStream.range(0, width).filter(c -> lead[c] < 0).toArray();
  }

  boolean hasQuantities() {
    return quantities.length > 0;
  }

  Verdict judge(Line row) {
    long known = row.cells().stream().map(ColumnMatch::key).filter(expected::contains).count();
    if (2 * known > Math.max(row.filled(), Math.min(row.used(), expected.size()))) {
      return Verdict.NAMES;
    }
    long named = IntStream.of(quantities).filter(c -> cells.isWord(row.cell(c))).count();
    long valued = IntStream.of(quantities).filter(c -> cells.isQuantity(row.cell(c))).count();
    if (named > valued) {
      return Verdict.NAMES;
    }
    if (named + valued == 0) {
      return judgeWords(row);
    }
    // Columns may be named by numbers, such as years. A word out of place gives that away.
    boolean odd = named > 0 || IntStream.of(words).anyMatch(c -> isStranger(row, c));
    if (odd) {
      return counts(row) ? Verdict.NAMES : Verdict.UNSURE;
    }
    boolean fromZero = words.length == 0 && row.cell(0).equals("0") && row.cell(1).equals("1");
    return counts(row) && (fromZero || allBelowHaveFractions(row)) ? Verdict.UNSURE : Verdict.DATA;
  }

  /** Evenly rising whole numbers above such rows look like wavelengths or years. */
  private boolean allBelowHaveFractions(Line row) {
    List<Line> below = rowsBelow(row);
    return below.size() >= ENOUGH_ROWS
        && below.stream()
            .allMatch(
                other ->
                    IntStream.of(quantities).anyMatch(c -> FRACTION.matcher(other.cell(c)).find()));
  }

  /** Where all is text, names are what never comes again. */
  private Verdict judgeWords(Line row) {
    long filled = IntStream.of(words).filter(c -> !cells.isMissing(row.cell(c))).count();
    long again =
        IntStream.of(words)
            .filter(c -> below(row, c).containsKey(Words.loose(row.cell(c))))
            .count();
    if (again == 0) {
      boolean lacksValues = IntStream.of(quantities).anyMatch(c -> !row.cell(c).isEmpty());
      boolean blank = hasQuantities() && 2 * filled <= words.length + quantities.length;
      return filled == 0 || lacksValues || blank ? Verdict.DATA : Verdict.NAMES;
    }
    return 2 * again >= filled ? Verdict.DATA : Verdict.UNSURE;
  }

  /** Whether the row alone has a word of its own in a column of labels that all come often. */
  private boolean isStranger(Line row, int column) {
    Map<String, Integer> counts = below(row, column);
    return !cells.isMissing(row.cell(column))
        && !counts.containsKey(Words.loose(row.cell(column)))
        && counts.values().stream().mapToInt(count -> count).sum() >= ENOUGH_ROWS
        && counts.size() > 1
        && counts.values().stream().allMatch(count -> count > 2);
  }

  private List<Line> rowsBelow(Line row) {
    return rows.stream().filter(other -> other.number() > row.number()).toList();
  }

  private Map<String, Integer> below(Line row, int column) {
    Map<String, Integer> counts = new HashMap<>();
    for (Line other : rowsBelow(row)) {
      if (!cells.isMissing(other.cell(column))) {
        counts.merge(Words.loose(other.cell(column)), 1, Integer::sum);
      }
    }
    return counts;
  }

  /** Whether the row's numbers are three or more whole ones that rise in equal steps. */
  private boolean counts(Line row) {
    double[] numbers =
        IntStream.of(quantities)
            .mapToDouble(c -> Numbers.parse(row.cell(c), DecimalMark.POINT))
            .filter(number -> !Double.isNaN(number))
            .toArray();
    if (numbers.length < 3 || numbers[0] % 1 != 0) {
      return false;
    }
    double step = numbers[1] - numbers[0];
    return step >= 1
        && IntStream.range(1, numbers.length).allMatch(k -> numbers[k] - numbers[k - 1] == step);
  }
}
