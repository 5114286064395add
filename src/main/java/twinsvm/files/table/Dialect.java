package twinsvm.files.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import twinsvm.files.Notes;
import twinsvm.files.Numbers;
import twinsvm.files.TableOptions;
import twinsvm.files.TableOptions.Quote;
import twinsvm.files.TableOptions.Separator;
import twinsvm.files.Text;

/** A way to cut a text into cells, with its first rows cut that way. */
record Dialect(Lines lines, Sample sample) {
  private static final List<Separator> USUAL =
      List.of(Separator.TAB, Separator.SEMICOLON, Separator.BAR, Separator.COMMA);
  private static final Pattern DECLARATION =
      Pattern.compile("(?i)\"?sep=([,;\t| ])\"?[,;\t ]*[\r\n]");
  private static final Pattern SINGLE_QUOTED =
      Pattern.compile("(?m)(?:^|[,;\t|]) *'(?:[^'\\\\\r\n]++|\\\\.)*+' *(?:$|[,;\t|])");
  private static final Pattern DOUBLE_QUOTED = Pattern.compile("(?m)(?:^|[,;\t|]) *\"");

  /** Takes the separator that gives most rows one length, and then the one that frees numbers. */
  static Lines detect(Text text, TableOptions options, Notes notes) throws IOException {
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
    boolean quoteGiven = options.getQuote() != Quote.AUTO;
    if (separator == Separator.AUTO) {
      separator = best(text, skip, quote, quoteGiven);
    }
    notes.detected(name(separator) + "-separated" + (declares ? " (sep= line)" : ""));
    Lines lines = new Lines(text, skip, separator, quote);
    // Many programs write tab-separated text without quoting, and a quote is then part of a value.
    if (separator == Separator.TAB && !quoteGiven && !quotesPairUp(lines)) {
      notes.detected("quotes read as ordinary text");
      return new Lines(text, skip, separator, Quote.NONE);
    }
    if (quote == Quote.SINGLE) {
      notes.detected("single quotes");
    }
    return lines;
  }

  private static boolean quotesPairUp(Lines lines) throws IOException {
    try {
      lines.visit(line -> true);
      return true;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  private static Quote quote(String beginning) {
    return SINGLE_QUOTED.matcher(beginning).find() && !DOUBLE_QUOTED.matcher(beginning).find()
        ? Quote.SINGLE
        : Quote.DOUBLE;
  }

  private static Separator best(Text text, int skip, Quote quote, boolean quoteGiven)
      throws IOException {
    List<Dialect> tried = new ArrayList<>();
    for (Separator separator : USUAL) {
      Dialect dialect = attempt(new Lines(text, skip, separator, quote));
      if (separator == Separator.TAB && !quoteGiven) {
        Dialect unquoted = attempt(new Lines(text, skip, separator, Quote.NONE));
        dialect = unquoted.sample.regularRows() > dialect.sample.regularRows() ? unquoted : dialect;
      }
      tried.add(dialect);
    }
    Comparator<Dialect> merit =
        Comparator.comparing(
            Dialect::sample,
            Comparator.comparingInt(Sample::regularRows).thenComparingDouble(Sample::numberShare));
    tried.sort(merit.reversed());
    Dialect best = tried.get(0);
    int regular = best.sample.regularRows();
    if (regular == 0 || best.leavesNumbersJoined()) {
      Sample spaces = Sample.upToAnyFault(new Lines(text, skip, Separator.SPACE, quote));
      if (spaces.regularRows() >= Math.max(1, regular) && spaces.numberShare() > 0) {
        return Separator.SPACE;
      }
    }
    if (regular == 0) {
      return likeliest(text);
    }
    if (merit.compare(best, tried.get(1)) == 0) {
      throw new IllegalArgumentException(
          "Line "
              + best.sample.lines().get(0).number()
              + " and those below it can be cut at each "
              + name(best.lines.separator())
              + " or at each "
              + name(tried.get(1).lines.separator())
              + ". Choose with the loader's -separator.");
    }
    return best.lines.separator();
  }

  /** Whether tabs leave a run of numbers in a cell of most rows, so that spaces separate too. */
  private boolean leavesNumbersJoined() {
    long joined =
        sample.lines().stream()
            .filter(line -> line.cells().stream().anyMatch(Dialect::isRunOfNumbers))
            .count();
    return lines.separator() == Separator.TAB && 2 * joined > sample.lines().size();
  }

  private static boolean isRunOfNumbers(String cell) {
    return cell.contains(" ")
        && !Numbers.isNumber(cell)
        && Arrays.stream(cell.split(" +", -1)).allMatch(Numbers::isNumber);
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

  private static Dialect attempt(Lines lines) throws IOException {
    return new Dialect(lines, Sample.upToAnyFault(lines));
  }

  private static String name(Separator separator) {
    return separator.name().toLowerCase(Locale.ROOT);
  }
}
