package twinsvm.files;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import twinsvm.files.TableOptions.Quote;
import twinsvm.files.TableOptions.Separator;
import twinsvm.math.Limits;
import weka.core.Utils;

/**
 * Cuts a text into rows and cells.
 *
 * @param skip the lines to pass over, which are not parsed
 */
record Lines(Text text, int skip, Separator separator, Quote quote) {
  /** Added as a last row. The parser lets a quote run to the end, and then swallows this too. */
  private static final String END = "\1end\1.";

  /** Passes on the rows that are not empty, for as long as the visitor answers true. */
  void visit(Predicate<Line> visitor) throws IOException {
    Cutter cutter = new Cutter();
    try (BufferedReader reader = text.open("\n." + END)) {
      int skipped = 0;
      while (skipped < skip && reader.readLine() != null) {
        skipped++;
      }
      for (Line line : parser().build(cutter, reader)) {
        if (Thread.currentThread().isInterrupted()) {
          throw new InterruptedIOException("Stopped");
        }
        String last = line.cell(line.size() - 1);
        if (last.endsWith("\n." + END)) {
          throw cutter.refusal(line.size(), "opens a quote that never closes");
        }
        if (!last.equals("." + END) && line.used() > 0 && !visitor.test(line)) {
          return;
        }
      }
    } catch (CsvParseException e) {
      throw cutter.explain(e);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  char separatorCharacter() {
    return switch (separator) {
      case AUTO, COMMA -> ',';
      case SEMICOLON -> ';';
      case TAB -> '\t';
      case BAR -> '|';
      case SPACE -> ' ';
    };
  }

  private CsvReader.CsvReaderBuilder parser() {
    char mark =
        switch (quote) {
          case AUTO, DOUBLE -> '"';
          case SINGLE -> '\'';
          case NONE -> (char) 0xFFFF;
        };
    return CsvReader.builder()
        .fieldSeparator(separatorCharacter())
        .quoteCharacter(mark)
        .trimWhitespacesAroundQuotes(true)
        .allowExtraFields(true)
        .allowMissingFields(true)
        .maxBufferSize(Limits.FIELD_LENGTH);
  }

  /** Gathers the parser's fields into rows. */
  private final class Cutter extends AbstractBaseCsvCallbackHandler<Line> {
    private List<String> cells = new ArrayList<>();
    private boolean padded;

    @Override
    protected void handleBegin(long line) {
      cells = new ArrayList<>(cells.size());
      padded = false;
    }

    @Override
    protected void handleField(int index, char[] letters, int from, int length, boolean quoted) {
      if (separator == Separator.SPACE && length == 0 && !quoted) {
        return;
      }
      if (cells.size() == Limits.COLUMNS) {
        throw new IllegalArgumentException(
            "Line " + line() + " has more than " + Limits.COLUMNS + " fields, which is the limit.");
      }
      String field = new String(letters, from, length);
      // Single quotes are Weka's own, and come with its backslashes.
      String meant = quoted && quote == Quote.SINGLE ? Utils.unbackQuoteChars(field) : field;
      String cell = Words.tidy(meant);
      padded |= !cell.isEmpty() && meant.strip().length() < meant.length();
      cells.add(cell);
    }

    @Override
    protected Line buildRecord() {
      return new Line(line(), cells.isEmpty() ? List.of("") : cells, padded);
    }

    RuntimeException explain(CsvParseException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      if (failure.getCause() instanceof IllegalArgumentException worded) {
        return worded;
      }
      return refusal(
          cells.size() + 1,
          String.valueOf(failure.getCause()).contains("buffer size")
              ? "is longer than the limit of "
                  + Limits.FIELD_LENGTH
                  + " characters, or opens a quote that never closes"
              : "goes on after its closing quote");
    }

    IllegalArgumentException refusal(int column, String fault) {
      return new IllegalArgumentException(
          "Line "
              + line()
              + ", column "
              + column
              + " "
              + fault
              + ". Correct it, or give the loader's -quote none if quotes are ordinary text here.");
    }

    private long line() {
      return skip + getStartingLineNumber();
    }
  }
}
