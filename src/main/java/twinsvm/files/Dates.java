package twinsvm.files;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One way to write dates. Those without a zone are local, as they are in Weka's own files. */
public final class Dates {
  private static final String TIME = "[['T'][ ]H:mm[:ss";
  private static final Pattern SHAPE =
      Pattern.compile(
          "(\\d{4}[-/.]\\d\\d?[-/.]\\d\\d?|\\d\\d?[-/.]\\d\\d?[-/.]\\d{4}|\\d\\d?/\\d\\d?/\\d\\d"
              + "|\\d\\d?[- ]\\p{L}{3}[- ]\\d{2,4}|\\p{L}{3} \\d\\d?, \\d{4})([T ]\\d.*)?");

  private static final List<Dates> USUAL =
      Stream.of(
              "yyyy-M-d",
              "yyyy/M/d",
              "yyyy.M.d",
              "d.M.yyyy",
              "d/M/yyyy",
              "M/d/yyyy",
              "d-M-yyyy",
              "M-d-yyyy",
              "d MMM yyyy",
              "d-MMM-yyyy",
              "MMM d, yyyy")
          .map(pattern -> new Dates(pattern, true))
          .toList();

  private final String pattern;
  private final DateTimeFormatter format;

  private Dates(String pattern, boolean anyTime) {
    this.pattern = pattern;
    DateTimeFormatterBuilder builder =
        new DateTimeFormatterBuilder().parseCaseInsensitive().appendPattern(pattern);
    if (anyTime) {
      builder.appendPattern(TIME).appendFraction(ChronoField.NANO_OF_SECOND, 0, 9, true);
      builder.appendPattern("][XXX]]");
    }
    format =
        builder
            .parseDefaulting(ChronoField.ERA, 1)
            .toFormatter(Locale.ENGLISH)
            .withResolverStyle(ResolverStyle.STRICT);
  }

  /** The formats to try under the given -date-format, which is refused if it is no pattern. */
  public static List<Dates> candidates(String option) {
    try {
      return option.equals(TableOptions.AUTO)
          ? USUAL
          : List.of(new Dates(option, !option.matches(".*[Hh].*")));
    } catch (IllegalArgumentException | IllegalStateException e) {
      throw new IllegalArgumentException(
          "Option -date-format takes auto or a pattern such as d/M/yyyy, but got "
              + Words.quote(option)
              + ".",
          e);
    }
  }

  /** Whether a cell looks like a date, be it a valid one or not. */
  public static boolean resembles(String cell, String option) {
    return SHAPE.matcher(cell).matches()
        || (!option.equals(TableOptions.AUTO)
            && cell.chars().anyMatch(Character::isDigit)
            && !Double.isNaN(candidates(option).get(0).parse(cell)));
  }

  /** Milliseconds since 1970, or NaN if the cell is no date in this format. */
  public double parse(String cell) {
    try {
      TemporalAccessor parsed = format.parse(cell);
      LocalTime time = parsed.query(TemporalQueries.localTime());
      ZoneId zone = parsed.query(TemporalQueries.zone());
      return (double)
          LocalDate.from(parsed)
              .atTime(time == null ? LocalTime.MIDNIGHT : time)
              .atZone(zone == null ? ZoneId.systemDefault() : zone)
              .toInstant()
              .toEpochMilli();
    } catch (DateTimeException | ArithmeticException e) {
      return Double.NaN;
    }
  }

  public String pattern() {
    return pattern;
  }
}
