package twinsvm.files.table;

import java.util.List;
import java.util.Set;
import twinsvm.files.Notes;
import twinsvm.files.Numbers;
import twinsvm.files.TableOptions;
import twinsvm.files.TableOptions.Header;
import twinsvm.files.Words;
import twinsvm.files.table.HeaderGuess.Verdict;

/**
 * Where the table stands in a text.
 *
 * @param top its first row
 * @param named whether that row is a header
 * @param fields the fields in a row, with any empty ones at its end
 */
record Layout(Line top, boolean named, int fields) {
  private static final int MOST_TITLES = 50;

  static Layout detect(
      Sample first, TableOptions options, Cells cells, Set<String> expected, Notes notes) {
    List<Line> sample = first.lines();
    if (sample.isEmpty()) {
      throw new IllegalArgumentException(
          options.getSkip() > 0
              ? "Nothing follows the lines that -skip passes over. Lower it."
              : "The file is empty. Export the table again.");
    }
    int fields = first.fields();
    int width = width(sample, fields);
    List<Line> rows = sample.stream().filter(line -> fits(line, fields, width)).toList();
    HeaderGuess guess = new HeaderGuess(rows, width, cells, expected);
    Line top = options.getSkip() >= 0 ? sample.get(0) : top(rows, width, guess);
    Header header = options.getHeader();
    Verdict verdict = guess.judge(top);
    boolean named = header == Header.AUTO ? verdict == Verdict.NAMES : header == Header.YES;
    Layout layout = new Layout(top, named, fields);
    layout.requireFit(top, width);
    List<Line> titles = sample.subList(0, sample.indexOf(top));
    // A header that is too short for its rows must not pass for a title.
    boolean sure = verdict == Verdict.NAMES && guess.hasQuantities();
    for (Line title : titles) {
      boolean remark = title.cell(0).startsWith("#");
      if (!sure && !remark && (title.filled() > 1 || Numbers.isNumber(title.cell(0)))) {
        throw layout.ragged(title, " If it is a title, pass over it with the loader's -skip.");
      }
    }
    if (header == Header.AUTO && verdict == Verdict.UNSURE) {
      throw new IllegalArgumentException(
          "Line "
              + top.number()
              + " may be a header or a row of data: "
              + Words.list(top.cells())
              + ". Say which with the loader's -header yes or -header no.");
    }
    if (!titles.isEmpty()) {
      notes.detected(Words.count(titles.size(), "title row") + " skipped");
    }
    notes.detected(named ? "header in line " + top.number() : "no header");
    return layout;
  }

  /** The header if there is one: the fullest row of names before the data. */
  private static Line top(List<Line> rows, int width, HeaderGuess guess) {
    Line header = null;
    Line firstOther = null;
    long previous = 0;
    for (Line row : rows.subList(0, Math.min(rows.size(), MOST_TITLES))) {
      boolean names = guess.judge(row) == Verdict.NAMES;
      boolean full = 2 * row.filled() > width;
      if (!names) {
        firstOther = firstOther == null ? row : firstOther;
      } else if (row.filled() > 1 || width < 3) {
        boolean apart = row.number() > previous + 1 && guess.hasQuantities();
        header = header == null || row.filled() + (apart ? 1 : 0) > header.filled() ? row : header;
      }
      if (full && !(names && guess.hasQuantities())) {
        break;
      }
      previous = row.number();
    }
    return header != null ? header : firstOther != null ? firstOther : rows.get(0);
  }

  private static int width(List<Line> lines, int fields) {
    return lines.stream().filter(l -> l.size() <= fields).mapToInt(Line::used).max().orElse(1);
  }

  /** Separators at the end may come and go, as long as no value can have slipped a column. */
  private static boolean fits(Line line, int fields, int width) {
    return line.size() == fields || line.used() == width;
  }

  void requireFit(Line line, int width) {
    if (!fits(line, fields, width)) {
      throw ragged(line, "");
    }
  }

  boolean isData(Line line) {
    return line.number() >= top.number() + (named ? 1 : 0);
  }

  /** The columns that the first rows use. Later rows may use the empty ones at the end. */
  int width(Sample first) {
    return width(first.lines(), fields);
  }

  private IllegalArgumentException ragged(Line line, String advice) {
    boolean few = line.size() < fields;
    return new IllegalArgumentException(
        "Line "
            + line.number()
            + " has "
            + Words.count(line.size(), "field")
            + ", but the table's rows have "
            + fields
            + (few
                ? ": it ends at column "
                    + line.size()
                    + ", "
                    + Words.quote(line.cell(line.size() - 1))
                : ": column " + (fields + 1) + " holds " + Words.quote(line.cell(fields)))
            + ". Give every row the same fields, with quotes round any that holds a separator or"
            + " a decimal comma."
            + advice);
  }
}
