package twinsvm.files;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import twinsvm.files.ColumnSurvey.Cell;
import twinsvm.files.TableOptions.DecimalMark;
import weka.core.Attribute;
import weka.core.ProtectedProperties;

/** Turns one column's cells into values, and at the end gives the attribute that they belong to. */
interface Column {
  /** The key in a numeric attribute's metadata which says that the user asked for its type. */
  String ASKED = "twinsvm.asked";

  /** The value of a cell that is not missing. */
  double read(long line, String text);

  /** Call it once, after the last cell. It may change the column's values in the rows. */
  Attribute finish(List<double[]> rows, int position, Notes notes);

  /** Numbers under one decimal mark. */
  record OfNumbers(ColumnSurvey survey, DecimalMark mark, boolean asked) implements Column {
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
      throw survey.refusal(new Cell(line, text), fault + remedies(survey));
    }

    @Override
    public Attribute finish(List<double[]> rows, int position, Notes notes) {
      if (!asked) {
        return new Attribute(survey.name());
      }
      Properties metadata = new Properties();
      metadata.setProperty(ASKED, "true");
      return new Attribute(survey.name(), new ProtectedProperties(metadata));
    }
  }

  /** Dates in whichever of the candidate formats fits them all. */
  final class OfDates implements Column {
    private final ColumnSurvey survey;
    private final List<Cell> cells = new ArrayList<>();
    private List<Dates> formats;

    OfDates(ColumnSurvey survey, List<Dates> candidates) {
      this.survey = survey;
      this.formats = candidates;
    }

    @Override
    public double read(long line, String text) {
      formats = formats.stream().filter(format -> !Double.isNaN(format.parse(text))).toList();
      if (formats.isEmpty()) {
        throw survey.refusal(
            new Cell(line, text),
            "is not a date"
                + (cells.isEmpty() ? " in a known format" : " like those above it")
                + remedies(survey)
                + " The loader's -date-format takes a pattern such as d/M/yy.");
      }
      cells.add(new Cell(line, text));
      return cells.size() - 1.0;
    }

    @Override
    public Attribute finish(List<double[]> rows, int position, Notes notes) {
      Dates format = formats.get(0);
      Dates rival = formats.get(formats.size() - 1);
      boolean times = false;
      for (double[] row : rows) {
        if (!Double.isNaN(row[position])) {
          Cell cell = cells.get((int) row[position]);
          row[position] = format.parse(cell.text());
          times |= cell.text().contains(":");
          if (formats.size() > 1 && rival.parse(cell.text()) != row[position]) {
            throw survey.refusal(
                cell,
                "may start with the day or the month. Give the loader's -date-format "
                    + format.pattern()
                    + " or -date-format "
                    + rival.pattern()
                    + ".");
          }
        }
      }
      notes.detected("dates as " + format.pattern() + " in column " + (survey.index() + 1));
      return new Attribute(survey.name(), times ? "yyyy-MM-dd'T'HH:mm:ss" : "yyyy-MM-dd");
    }
  }

  /** Free text, as a string attribute. */
  final class OfText implements Column {
    private final Attribute attribute;

    OfText(ColumnSurvey survey) {
      attribute = new Attribute(survey.name(), (List<String>) null);
    }

    @Override
    public double read(long line, String text) {
      return attribute.addStringValue(text);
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

  private static String remedies(ColumnSurvey survey) {
    return ". Correct or delete it, add it to the loader's -missing, or read the column as labels"
        + " with -nominal "
        + (survey.index() + 1)
        + ".";
  }
}
