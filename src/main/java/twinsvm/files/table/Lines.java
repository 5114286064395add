package twinsvm.files.table;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import twinsvm.files.TableOptions.Quote;
import twinsvm.files.TableOptions.Separator;
import twinsvm.files.Text;
import twinsvm.files.Words;
import twinsvm.math.Limits;

/**
 * Cuts a text into rows and cells.
 *
 * @param skip the lines to pass over, which are not parsed
 */
record Lines(Text text, int skip, Separator separator, Quote quote) implements Grid {
  /** Added as a last row. The parser lets a quote run to the end, and then swallows this too. */
  private static final String END = "\1end\1.";

  @Override
  public boolean suggestsDecimalCommas() {
    return separator == Separator.SEMICOLON;
  }

  @Override
  public void visit(LineVisitor visitor) throws IOException {
    Cutter cutter = new Cutter();
    try (BufferedReader reader = text.open("\n." + END)) {
      int skipped = 0;
      while (skipped < skip && reader.readLine() != null) {
        skipped++;
      }
      for (Line line : parser().build(cutter, prepared(reader))) {
        if (Thread.currentThread().isInterrupted()) {
          throw new InterruptedIOException("Stopped");
        }
        String last = line.cell(line.size() - 1);
        if (last.endsWith("\n." + END)) {
          throw cutter.refusal(line.size(), "opens a quote that never closes");
        }
        if (!last.equals("." + END) && line.used() > 0 && !visitor.accept(line)) {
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

  private char quoteCharacter() {
    return switch (quote) {
      case AUTO, DOUBLE -> '"';
      case SINGLE -> '\'';
      case NONE -> (char) 0xFFFF;
    };
  }

  private Reader prepared(Reader reader) {
    return separator == Separator.SPACE || quote == Quote.SINGLE
        ? new QuoteAwareReader(reader, separatorCharacter(), quoteCharacter())
        : reader;
  }

  private CsvReader.CsvReaderBuilder parser() {
    return CsvReader.builder()
        .fieldSeparator(separatorCharacter())
        .quoteCharacter(quoteCharacter())
        .trimWhitespacesAroundQuotes(true)
        .allowExtraFields(true)
        .allowMissingFields(true)
        .maxBufferSize(Limits.FIELD_LENGTH);
  }

  /** Gathers the parser's fields into rows. */
  private final class Cutter extends AbstractBaseCsvCallbackHandler<Line> {
    private List<String> cells = new ArrayList<>();
    private List<String> typed = new ArrayList<>();
    private boolean padded;

    @Override
    protected void handleBegin(long line) {
      cells = new ArrayList<>(cells.size());
      typed = new ArrayList<>(typed.size());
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
      String meant = quoted && quote == Quote.SINGLE ? QuoteAwareReader.unescaped(field) : field;
      String cell = Words.tidy(meant);
      padded |= !cell.isEmpty() && meant.strip().length() < meant.length();
      cells.add(cell);
      typed.add(quoted ? meant : meant.strip());
    }

    @Override
    protected Line buildRecord() {
      return new Line(line(), cells.isEmpty() ? List.of("") : cells, typed, padded);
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
