package twinsvm.files.table;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import twinsvm.files.Numbers;
import twinsvm.files.Numbers.Form;
import twinsvm.files.TableOptions;
import twinsvm.files.Words;

/** What a first pass finds in one column: enough to choose its type, or to name a bad cell. */
final class ColumnSurvey {
  /** Up to this many whole numbers can be codes among words, as in 2, 4 and "more". */
  private static final int MOST_CODES = 10;

  /** Words are counted up to this many different ones. */
  private static final int MOST_WORDS = 1000;

  private static final int WORDS_IN_PROSE = 6;

  /**
   * Words among numbers are codes, and no slips, if there are at least this many different ones.
   */
  private static final int FEWEST_CODE_WORDS = 3;

  private final int index;
  private final String name;
  private final Map<Form, Cell> firstOfForm = new EnumMap<>(Form.class);
  private final Set<String> codes = new HashSet<>();
  private final Set<String> units = new LinkedHashSet<>();
  private final Map<String, Integer> wordCounts = new LinkedHashMap<>();
  private @Nullable Cell firstDate;
  private @Nullable Cell firstWord;
  private int numbers;
  private int dates;
  private int words;
  private int measures;
  private long spaces;

  /** A cell's text and its line. */
  record Cell(long line, String text) {}

  ColumnSurvey(int index, String name) {
    this.index = index;
    this.name = name;
  }

  /** Takes a cell that is not missing. */
  void add(long line, String text, Cells cells) {
    Form form = Numbers.form(text);
    boolean numeric = form != Form.NONE || Numbers.isInfinite(text);
    boolean ownFormat = !cells.dateFormat().equals(TableOptions.AUTO);
    if ((ownFormat || !numeric) && cells.isDate(text)) {
      dates++;
      firstDate = firstDate == null ? new Cell(line, text) : firstDate;
    } else if (numeric) {
      numbers++;
      firstOfForm.computeIfAbsent(form, any -> new Cell(line, text));
      units.add(Numbers.unit(text));
      if (codes.size() <= MOST_CODES) {
        codes.add(text);
      }
    } else {
      addWord(line, text);
    }
  }

  private void addWord(long line, String text) {
    words++;
    firstWord = firstWord == null ? new Cell(line, text) : firstWord;
    spaces += text.chars().filter(letter -> letter == ' ').count();
    measures += Character.isDigit(text.charAt(0)) ? 1 : 0;
    if (wordCounts.size() < MOST_WORDS || wordCounts.containsKey(text)) {
      wordCounts.merge(text, 1, Integer::sum);
    }
  }

  int index() {
    return index;
  }

  String name() {
    return name;
  }

  int present() {
    return numbers + dates + words;
  }

  /** The first cell, of a column that has one. */
  Cell first() {
    return Stream.concat(firstOfForm.values().stream(), Stream.of(firstDate, firstWord))
        .filter(Objects::nonNull)
        .min(Comparator.comparingLong(Cell::line))
        .orElseThrow();
  }

  @Nullable Cell first(Form form) {
    return firstOfForm.get(form);
  }

  @Nullable Cell firstWord() {
    return firstWord == null ? firstDate : firstWord;
  }

  /** The currency and per cent signs on its numbers. */
  Set<String> units() {
    Set<String> signs = new LinkedHashSet<>(units);
    signs.remove("");
    return signs;
  }

  boolean hasWords() {
    return words > 0;
  }

  boolean hasNumbers() {
    return numbers > 0;
  }

  boolean isMostlyDates() {
    return 2 * dates >= present() && dates > 0;
  }

  /** Whether any words are more likely slips among numbers than labels among codes. */
  boolean isMostlyNumbers() {
    boolean coded =
        words > 0
            && codes.size() <= MOST_CODES
            && firstOfForm.keySet().equals(Set.of(Form.WHOLE))
            && wordCounts.entrySet().stream()
                .allMatch(word -> word.getValue() > 1 && !word.getKey().startsWith("#"));
    return 2 * numbers >= present() && !coded && !isMixedCodes();
  }

  /**
   * Whether the words are too common and too varied to be slips or a word for a missing value, as
   * among ticket numbers. Fractions speak for a quantity, so they call for more words.
   */
  private boolean isMixedCodes() {
    int different = wordCounts.size();
    boolean whole = firstOfForm.keySet().equals(Set.of(Form.WHOLE));
    return different >= FEWEST_CODE_WORDS
        && (different > MOST_CODES || 2 * different > words)
        && (whole ? 20L : 4L) * words >= present();
  }

  /** Whether it has many different words that start with a digit, such as "12 kg". */
  boolean isMostlyMeasures() {
    return 2 * measures > present() && wordCounts.size() > MOST_CODES;
  }

  /** Whether it holds sentences, most of them different. */
  boolean isProse() {
    return words > 0
        && spaces >= (WORDS_IN_PROSE - 1L) * present()
        && 2 * wordCounts.size() > Math.min(words, MOST_WORDS);
  }

  /** The column in a message. */
  String title() {
    return "column " + (index + 1) + " (" + Words.quote(name) + ")";
  }

  /** The fault completes "which ...". */
  IllegalArgumentException refusal(Cell cell, String fault) {
    return new IllegalArgumentException(
        "Line "
            + cell.line
            + ", "
            + title()
            + " holds "
            + Words.quote(cell.text)
            + ", which "
            + fault);
  }
}
