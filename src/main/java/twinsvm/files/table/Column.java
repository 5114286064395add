package twinsvm.files.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import twinsvm.files.Dates;
import twinsvm.files.Notes;
import twinsvm.files.Numbers;
import twinsvm.files.TableOptions.DecimalMark;
import twinsvm.files.columns.ClassColumn;
import twinsvm.files.table.ColumnSurvey.Cell;
import weka.core.Attribute;

/** Turns one column's cells into values, and at the end gives the attribute that they belong to. */
interface Column {
  /** The value of a cell that is not missing. */
  double read(long line, String text);

  /**
   * Call it once; for labels, after the last cell. It may change the column's values in the rows.
   */
  Attribute finish(List<double[]> rows, int position, Notes notes);

  /** Numbers under one decimal mark. */
  record OfNumbers(ColumnSurvey survey, DecimalMark mark, boolean asked, String remedies)
      implements Column {
    @Override
    public double read(long line, String text) {
      double value = Numbers.parse(text, mark);
      if (Double.isFinite(value)) {
        return value;
      }
      String fault =
          Double.isInfinite(value) || Numbers.isInfinite(text)
              ? "is infinite"
              : !Numbers.isNumber(text)
                  ? "is not a number"
                  : "is not a number with a decimal "
                      + (mark == DecimalMark.COMMA ? "comma" : "point");
      throw survey.refusal(new Cell(line, text), fault + remedies);
    }

    @Override
    public Attribute finish(List<double[]> rows, int position, Notes notes) {
      return asked ? ClassColumn.askedNumeric(survey.name()) : new Attribute(survey.name());
    }
  }

  /** Dates in whichever of the candidate formats fits them all. Each cell is previewed first. */
  final class OfDates implements Column {
    private final ColumnSurvey survey;
    private final @Nullable Dates preferred;
    private final String remedies;
    private List<Dates> formats;
    private boolean any;
    private boolean times;

    /** With a preference, the first candidate is taken if it fits, whatever else does. */
    OfDates(ColumnSurvey survey, List<Dates> candidates, boolean preference, String remedies) {
      this.remedies = remedies;
      this.survey = survey;
      this.formats = candidates;
      this.preferred = preference ? candidates.get(0) : null;
    }

    void preview(long line, String text) {
      formats = formats.stream().filter(format -> !Double.isNaN(format.parse(text))).toList();
      if (formats.isEmpty()) {
        throw survey.refusal(
            new Cell(line, text),
            "is not a date"
                + (any ? " like those above it" : " in a known format")
                + remedies
                + " The loader's -date-format takes a pattern such as d/M/yy.");
      }
      any = true;
      times |= text.contains(":");
    }

    String pattern() {
      return formats.get(0).pattern();
    }

    @Override
    public double read(long line, String text) {
      Dates format = formats.get(0);
      Dates rival = formats.get(formats.size() - 1);
      double value = format.parse(text);
      if (formats.size() > 1 && !format.equals(preferred) && rival.parse(text) != value) {
        throw survey.refusal(
            new Cell(line, text),
            "may start with the day or the month. Give the loader's -date-format "
                + format.pattern()
                + " or -date-format "
                + rival.pattern()
                + ".");
      }
      return value;
    }

    @Override
    public Attribute finish(List<double[]> rows, int position, Notes notes) {
      notes.detected("dates as " + pattern() + " in column " + (survey.index() + 1));
      return new Attribute(survey.name(), times ? "yyyy-MM-dd'T'HH:mm:ss" : "yyyy-MM-dd");
    }
  }

  /** Free text, as a string attribute. */
  final class OfText implements Column {
    private final Attribute attribute;
    private final boolean keep;

    /** Unless it is to keep them all, the attribute holds only the latest cell. */
    OfText(ColumnSurvey survey, boolean keep) {
      this.attribute = new Attribute(survey.name(), (List<String>) null);
      this.keep = keep;
    }

    @Override
    public double read(long line, String text) {
      if (keep) {
        return attribute.addStringValue(text);
      }
      attribute.setStringValue(text);
      return 0;
    }

    @Override
    public Attribute finish(List<double[]> rows, int position, Notes notes) {
      return attribute;
    }
  }

  /** Labels, in the order in which they first come. */
  final class OfLabels implements Column {
    private final ColumnSurvey survey;
    private final ColumnLabels.Merging merging;
    private final Map<String, int[]> indexAndCount = new LinkedHashMap<>();

    OfLabels(ColumnSurvey survey, ColumnLabels.Merging merging) {
      this.survey = survey;
      this.merging = merging;
    }

    @Override
    public double read(long line, String text) {
      int next = indexAndCount.size();
      int[] label = indexAndCount.computeIfAbsent(text, any -> new int[] {next, 0});
      label[1]++;
      return label[0];
    }

    @Override
    public Attribute finish(List<double[]> rows, int position, Notes notes) {
      List<String> spellings = List.copyOf(indexAndCount.keySet());
      int[] counts = indexAndCount.values().stream().mapToInt(label -> label[1]).toArray();
      ColumnLabels labels = ColumnLabels.of(spellings, counts, merging, survey, notes);
      for (double[] row : rows) {
        if (!Double.isNaN(row[position])) {
          row[position] = labels.indexOfSpelling()[(int) row[position]];
        }
      }
      return new Attribute(survey.name(), labels.names());
    }
  }
}
