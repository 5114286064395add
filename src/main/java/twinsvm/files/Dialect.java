package twinsvm.files;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import twinsvm.files.TableOptions.Quote;
import twinsvm.files.TableOptions.Separator;

/**
 * A way to cut a text into cells, with its first rows cut that way.
 *
 * @param fields the commonest number of fields in a row
 */
record Dialect(Lines lines, List<Line> sample, int fields) {
  private static final int SAMPLE_ROWS = 400;
  private static final int SAMPLE_CELLS = 200_000;
  private static final int FEWEST_ROWS = 12;

  private static final List<Separator> USUAL =
      List.of(Separator.TAB, Separator.SEMICOLON, Separator.BAR, Separator.COMMA);
  private static final Pattern DECLARATION =
      Pattern.compile("(?i)\"?sep=([,;\t| ])\"?[,;\t ]*[\r\n]");
  private static final Pattern SINGLE_QUOTED =
      Pattern.compile("(?m)(?:^|[,;\t|]) *'[^'\r\n]*' *(?:$|[,;\t|])");
  private static final Pattern DOUBLE_QUOTED = Pattern.compile("(?m)(?:^|[,;\t|]) *\"");

  /** Takes the separator that gives most rows one length, and then the one that frees numbers. */
  static Dialect detect(Text text, TableOptions options, Notes notes) throws IOException {
    String beginning = text.beginning();
    Matcher declared = DECLARATION.matcher(beginning);
    boolean declares = declared.lookingAt();
    int skip = Math.max(options.getSkip(), declares ? 1 : 0);
    Quote quote = options.getQuote() == Quote.AUTO ? quote(beginning) : options.getQuote();
    Separator separator = options.getSeparator();
    if (separator == Separator.AUTO && declares) {
      separator =
          switch (declared.group(1)) {
            case "," -> Separator.COMMA;
            case ";" -> Separator.SEMICOLON;
            case "\t" -> Separator.TAB;
            case "|" -> Separator.BAR;
            default -> Separator.SPACE;
          };
    }
    Dialect dialect =
        separator == Separator.AUTO
            ? best(text, skip, quote)
            : sample(new Lines(text, skip, separator, quote));
    notes.detected(dialect.name() + "-separated" + (declares ? " (sep= line)" : ""));
    if (quote == Quote.SINGLE) {
      notes.detected("single quotes");
    }
    return dialect;
  }

  private static Quote quote(String beginning) {
    return SINGLE_QUOTED.matcher(beginning).find() && !DOUBLE_QUOTED.matcher(beginning).find()
        ? Quote.SINGLE
        : Quote.DOUBLE;
  }

  private static Dialect best(Text text, int skip, Quote quote) throws IOException {
    List<Dialect> tried = new ArrayList<>();
    for (Separator separator : USUAL) {
      tried.add(attempt(new Lines(text, skip, separator, quote)));
    }
    Comparator<Dialect> merit =
        Comparator.comparingInt(Dialect::regularRows).thenComparingDouble(Dialect::numberShare);
    tried.sort(merit.reversed());
    Dialect best = tried.get(0);
    if (best.regularRows() == 0) {
      Dialect spaces = attempt(new Lines(text, skip, Separator.SPACE, quote));
      boolean table = spaces.regularRows() > 0 && spaces.numberShare() > 0;
      return table ? spaces : sample(new Lines(text, skip, likeliest(text), quote));
    }
    if (merit.compare(best, tried.get(1)) == 0) {
      throw new IllegalArgumentException(
          "Line "
              + best.sample.get(0).number()
              + " and those below it can be cut at each "
              + best.name()
              + " or at each "
              + tried.get(1).name()
              + ". Choose with the loader's -separator.");
    }
    return sample(best.lines);
  }

  /** For a text that no separator cuts evenly, so that the error speaks of the right one. */
  private static Separator likeliest(Text text) throws IOException {
    String beginning = text.beginning();
    for (Separator separator : USUAL) {
      char letter = new Lines(text, 0, separator, Quote.NONE).separatorCharacter();
      if (beginning.lines().limit(1).anyMatch(line -> line.indexOf(letter) >= 0)) {
        return separator;
      }
    }
    return Separator.COMMA;
  }

  /** A wrong separator may trip over quotes. It is then judged by the rows before that. */
  private static Dialect attempt(Lines lines) throws IOException {
    List<Line> sample = new ArrayList<>();
    try {
      gather(lines, sample);
      return of(lines, sample);
    } catch (IllegalArgumentException e) {
      return of(lines, sample);
    }
  }

  private static Dialect sample(Lines lines) throws IOException {
    List<Line> sample = new ArrayList<>();
    gather(lines, sample);
    return of(lines, sample);
  }

  private static void gather(Lines lines, List<Line> sample) throws IOException {
    lines.visit(
        line -> {
          sample.add(line);
          boolean wide = (long) sample.size() * line.size() > SAMPLE_CELLS;
          return sample.size() < (wide ? FEWEST_ROWS : SAMPLE_ROWS);
        });
  }

  private static Dialect of(Lines lines, List<Line> sample) {
    // Lone cells at the top are titles, and may outnumber the rows of a short table.
    Map<Integer, Long> counts =
        sample.stream()
            .dropWhile(line -> line.size() == 1)
            .collect(Collectors.groupingBy(Line::size, Collectors.counting()));
    int fields =
        counts.entrySet().stream()
            .max(
                Map.Entry.<Integer, Long>comparingByValue()
                    .thenComparing(Map.Entry.comparingByKey()))
            .map(Map.Entry::getKey)
            .orElse(1);
    return new Dialect(lines, sample, fields);
  }

  private int regularRows() {
    return fields == 1
        ? 0
        : (int) sample.stream().filter(line -> line.size() == fields).limit(SAMPLE_ROWS).count();
  }

  private double numberShare() {
    return sample.stream()
        .flatMap(line -> line.cells().stream())
        .filter(cell -> !cell.isEmpty())
        .mapToInt(cell -> Numbers.isNumber(cell) ? 1 : 0)
        .average()
        .orElse(0);
  }

  private String name() {
    return lines.separator().name().toLowerCase(Locale.ROOT);
  }
}
