package twinsvm.cli.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import twinsvm.bridge.report.CommandLine;
import twinsvm.files.Numbers;
import twinsvm.files.columns.ClassColumn;
import weka.core.Attribute;
import weka.core.Utils;

/** Writes predictions as CSV in UTF-8, in which a spreadsheet takes no text for a formula. */
final class PredictionTable {
  private static final int DECIMALS = 6;
  private static final double UNITS = Math.pow(10, DECIMALS);
  private static final Pattern FORMULA = Pattern.compile("\\s*(=|[-+@].)", Pattern.DOTALL);

  private final Attribute target;
  private final boolean probabilities;
  private final char separator;
  private @Nullable CsvWriter writer;
  private boolean begun;

  /** Work that adds the rows. */
  interface Filling {
    void run() throws IOException;
  }

  PredictionTable(Attribute target, boolean probabilities, char separator) {
    this.target = target;
    this.probabilities = probabilities && target.isNominal();
    this.separator = separator;
  }

  /** Closes the stream. */
  void writeTo(OutputStream stream, Filling filling) throws IOException {
    try (CsvWriter opened =
        CsvWriter.builder()
            .fieldSeparator(separator)
            .lineDelimiter(LineDelimiter.LF)
            .build(stream, UTF_8)) {
      writer = opened;
      filling.run();
    } catch (UncheckedIOException e) {
      String reason = CommandLine.reason(Objects.requireNonNullElse(e.getCause(), e));
      throw new IOException("Cannot write the predictions: " + reason + ".", e);
    }
  }

  /** Writes the header, the first time. A copied column gives way if its name is one of ours. */
  void begin(List<String> copied) {
    if (!begun) {
      List<String> own = new ArrayList<>(List.of("prediction"));
      if (probabilities) {
        ClassColumn.labels(target).forEach(label -> own.add("probability_" + label));
      }
      write(copied.stream().map(name -> own.contains(name) ? "input_" + name : name).toList(), own);
      begun = true;
    }
  }

  void add(List<String> copied, double[] distribution) {
    List<String> own = new ArrayList<>();
    own.add(prediction(distribution));
    for (int k = 0; probabilities && k < distribution.length; k++) {
      own.add(
          Double.isFinite(distribution[k])
              ? BigDecimal.valueOf(Math.round(distribution[k] * UNITS), DECIMALS)
                  .stripTrailingZeros()
                  .toPlainString()
              : "");
    }
    write(copied, own);
  }

  /** It is ? where the model makes none. */
  private String prediction(double[] distribution) {
    if (target.isNominal()) {
      int best = Utils.maxIndex(distribution);
      return distribution[best] > 0 ? target.value(best) : "?";
    }
    if (Double.isNaN(distribution[0])) {
      return "?";
    }
    return target.isDate() ? target.formatDate(distribution[0]) : Numbers.label(distribution[0]);
  }

  private void write(List<String> copied, List<String> own) {
    Objects.requireNonNull(writer)
        .writeRecord(
            Stream.concat(copied.stream(), own.stream()).map(PredictionTable::asText).toList());
  }

  /** An apostrophe in front is a spreadsheet's own mark for text. */
  private static String asText(String cell) {
    boolean plain = cell.isEmpty() || Character.isLetterOrDigit(cell.charAt(0));
    return plain || !FORMULA.matcher(cell).lookingAt() || Numbers.isNumber(cell)
        ? cell
        : "'" + cell;
  }
}
