package twinsvm.files.formats;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;
import twinsvm.files.Numbers;
import twinsvm.files.TableOptions;
import twinsvm.files.TableOptions.DecimalMark;
import twinsvm.files.Words;
import twinsvm.files.table.Grid;
import twinsvm.files.table.Line;

/** A sheet's cells as text, so that titles, the header and the types are detected as for CSV. */
final class SheetGrid implements Grid {
  private static final int SAMPLE_ROWS = 60;
  private static final int MOST_COLUMNS = 16_384;
  private static final long DAY_MILLISECONDS = 86_400_000;

  /** The day after 31 December 9999, where Excel's dates end. */
  private static final int LAST_DAY = 2_958_466;

  /** Excel counts 29 February 1900, which never was, as this day. */
  private static final int FALSE_LEAP_DAY = 60;

  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|[\\\\_*].");
  private static final Pattern DATE_FORMAT = Pattern.compile("(?i)[yd]|mmm");
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final Sheet sheet;
  private final boolean from1904;
  private final TableOptions options;
  private final Map<String, Boolean> showsDate = new HashMap<>();

  /** The columns in use, once they are measured. */
  private int firstColumn;

  private int endColumn;

  SheetGrid(Sheet sheet, boolean from1904, TableOptions options) {
    this.sheet = sheet;
    this.from1904 = from1904;
    this.options = options;
  }

  static IOException damaged(Throwable cause) {
    return new IOException(
        "This workbook or zip archive is damaged or cut short. Save the sheet again, as .xlsx or"
            + " CSV.",
        cause);
  }

  String name() {
    return String.valueOf(sheet.getName());
  }

  /** The most cells that one of the first rows fills. */
  long sampleWidth() throws IOException {
    long[] rowsAndWidth = new long[2];
    walk(
        row -> {
          long filled = row.stream().filter(SheetGrid::isFilled).count();
          rowsAndWidth[1] = Math.max(rowsAndWidth[1], filled);
          return ++rowsAndWidth[0] < SAMPLE_ROWS;
        });
    return rowsAndWidth[1];
  }

  /** Finds the columns in use. A table need not start in column A. */
  void measure() throws IOException {
    IntSummaryStatistics used = new IntSummaryStatistics();
    walk(
        row -> {
          row.stream().filter(SheetGrid::isFilled).mapToInt(Cell::getColumnIndex).forEach(used);
          return true;
        });
    firstColumn = used.getMin();
    endColumn = used.getMax() + 1;
  }

  @Override
  public void visit(LineVisitor visitor) throws IOException {
    walk(
        row -> {
          List<String> typed = new ArrayList<>();
          List<String> cells = new ArrayList<>();
          for (int c = firstColumn; c < endColumn; c++) {
            Cell cell = c < row.getCellCount() ? row.getCell(c) : null;
            String text = cell == null ? "" : text(cell);
            boolean number = cell != null && cell.getValue() instanceof BigDecimal;
            typed.add(text);
            cells.add(number ? unambiguous(text) : Words.tidy(text));
          }
          return visitor.accept(new Line(row.getRowNum(), cells, typed, false));
        });
  }

  private interface SheetRowVisitor {
    boolean accept(Row row) throws IOException;
  }

  private void walk(SheetRowVisitor visitor) throws IOException {
    try (Stream<Row> stream = open()) {
      Iterator<Row> rows = stream.iterator();
      for (Row row = next(rows); row != null; row = next(rows)) {
        if (Thread.currentThread().isInterrupted()) {
          throw new InterruptedIOException("Stopped");
        }
        boolean wanted =
            row.getRowNum() > options.getSkip() && row.stream().anyMatch(SheetGrid::isFilled);
        if (wanted && !visitor.accept(row)) {
          return;
        }
      }
    }
  }

  private Stream<Row> open() throws IOException {
    try {
      return sheet.openStream();
    } catch (IOException | RuntimeException e) {
      throw damaged(e);
    }
  }

  /** The library sizes its lists by the numbers in the file, so a false one can fill the heap. */
  private static @Nullable Row next(Iterator<Row> rows) throws IOException {
    Row row;
    try {
      row = rows.hasNext() ? rows.next() : null;
    } catch (RuntimeException | OutOfMemoryError e) {
      throw damaged(e);
    }
    if (row != null && row.getCellCount() > MOST_COLUMNS) {
      throw damaged(new IOException("too many columns"));
    }
    return row;
  }

  private static boolean isFilled(@Nullable Cell cell) {
    return cell != null
        && (cell.getValue() instanceof BigDecimal
            || !Words.tidy(cell.getText()).isEmpty()
            || isUncalculated(cell));
  }

  private static boolean isUncalculated(Cell cell) {
    return cell.getFormula() != null && cell.getRawValue() == null;
  }

  private String text(Cell cell) {
    if (isUncalculated(cell)) {
      throw new IllegalArgumentException(
          "Cell %s holds a formula whose result was not saved. Open the workbook in a spreadsheet program, and save it again."
              .formatted(cell.getAddress()));
    }
    if (cell.getValue() instanceof BigDecimal number) {
      return number(number.doubleValue(), cell);
    }
    if (cell.getValue() instanceof Boolean truth) {
      return truth ? "TRUE" : "FALSE";
    }
    return ESCAPE
        .matcher(cell.getText())
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  private String number(double value, Cell cell) {
    String format = cell.getDataFormatString();
    if (value >= 1 && value < LAST_DAY && isDate(cell)) {
      return date(value);
    }
    String plain = Numbers.label(value);
    // A code such as 007 is stored as 7, with a format of zeros.
    boolean padded = format != null && format.matches("00+") && plain.matches("[0-9]+");
    return padded ? "0".repeat(Math.max(0, format.length() - plain.length())) + plain : plain;
  }

  private boolean isDate(Cell cell) {
    String format = cell.getDataFormatString();
    if (format != null) {
      return showsDate.computeIfAbsent(
          format, any -> DATE_FORMAT.matcher(LITERAL.matcher(format).replaceAll("")).find());
    }
    // The built-in East Asian formats of dates, which the library does not list.
    try {
      Integer id = cell.getDataFormatId();
      return id != null && ((id >= 27 && id <= 31) || id == 36 || (id >= 50 && id <= 58));
    } catch (NumberFormatException e) {
      return false;
    }
  }

  private String date(double days) {
    LocalDate dayZero =
        from1904
            ? LocalDate.of(1904, 1, 1)
            : LocalDate.of(1899, 12, days < FALSE_LEAP_DAY ? 31 : 30);
    LocalDateTime time =
        dayZero.atStartOfDay().plus(Math.round(days * DAY_MILLISECONDS), ChronoUnit.MILLIS);
    return time.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? time.toLocalDate().toString()
        : time.toString();
  }

  /** A stored number has no thousands marks, which 1.234 could otherwise be taken to have. */
  private String unambiguous(String number) {
    if (options.getDecimalMark() == DecimalMark.COMMA && Numbers.isNumber(number)) {
      return number.replace('.', ',');
    }
    return Numbers.form(number) == Numbers.Form.EITHER ? number + "0" : number;
  }
}
