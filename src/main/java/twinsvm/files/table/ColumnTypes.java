package twinsvm.files.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import twinsvm.files.Dates;
import twinsvm.files.Notes;
import twinsvm.files.Numbers.Form;
import twinsvm.files.TableOptions;
import twinsvm.files.TableOptions.DecimalMark;
import twinsvm.files.Words;
import twinsvm.files.columns.HeaderFacts;
import twinsvm.files.table.ColumnSurvey.Cell;
import weka.core.Attribute;
import weka.core.Instances;

/** Chooses each column's type: by the options, else as in the training data, else by its cells. */
final class ColumnTypes {
  private final TableOptions options;
  private final @Nullable Instances training;
  private final boolean suggestsCommas;
  private final Notes notes;
  private final boolean points;
  private final boolean commas;
  private boolean usedCommas;

  /** The header of the training data is given if this is a test file. */
  ColumnTypes(
      List<ColumnSurvey> columns,
      Grid grid,
      TableOptions options,
      @Nullable Instances training,
      Notes notes) {
    this.options = options;
    this.training = training;
    this.suggestsCommas = grid.suggestsDecimalCommas();
    this.notes = notes;
    List<ColumnSurvey> numeric = columns.stream().filter(ColumnSurvey::isMostlyNumbers).toList();
    points = numeric.stream().anyMatch(column -> column.first(Form.POINT) != null);
    commas = numeric.stream().anyMatch(column -> column.first(Form.COMMA) != null);
  }

  /** For a training file. The type is given if an option names the column. */
  Column choose(ColumnSurvey column, Optional<Integer> given, boolean isClass) {
    return switch (given.orElseGet(() -> guess(column, isClass))) {
      case Attribute.NUMERIC -> numbers(column, given.isPresent());
      case Attribute.DATE -> dates(column, Optional.empty());
      case Attribute.NOMINAL -> new Column.OfLabels(column, merging(isClass));
      default -> new Column.OfText(column, true);
    };
  }

  /**
   * For a test file.
   *
   * @param optional whether the column is no input, so that words in it must not stop the reading
   */
  Column follow(ColumnSurvey column, Attribute model, boolean optional) {
    if (!model.isNumeric() || (optional && column.hasWords())) {
      return new Column.OfText(column, false);
    }
    return model.isDate()
        ? dates(column, settled(HeaderFacts.DATE_FORMAT + model.name()))
        : numbers(column, false);
  }

  /** Call it after the last choice. */
  void describe() {
    notes.detected(usedCommas ? "decimal commas" : "decimal points");
  }

  /** The file's decimal mark, if an option or a cell leaves no doubt of it. */
  Optional<DecimalMark> clearMark() {
    if (options.getDecimalMark() != DecimalMark.AUTO) {
      return Optional.of(options.getDecimalMark());
    }
    return points == commas
        ? Optional.empty()
        : Optional.of(commas ? DecimalMark.COMMA : DecimalMark.POINT);
  }

  private Optional<String> settled(String fact) {
    return training == null ? Optional.empty() : HeaderFacts.get(training, fact);
  }

  private Column dates(ColumnSurvey column, Optional<String> settledPattern) {
    boolean given = !options.getDateFormat().equals(TableOptions.AUTO);
    Optional<String> preferred = given ? Optional.of(options.getDateFormat()) : settledPattern;
    List<Dates> candidates = new ArrayList<>(preferred.map(Dates::candidates).orElse(List.of()));
    // A workbook's dates come year first, whatever the pattern of those that it holds as text.
    candidates.addAll(Dates.candidates(given ? "yyyy-M-d" : TableOptions.AUTO));
    return new Column.OfDates(column, candidates, preferred.isPresent(), remedies(column));
  }

  private ColumnLabels.Merging merging(boolean isClass) {
    if (options.getExactLabels()) {
      return ColumnLabels.Merging.KEEP;
    }
    return isClass ? ColumnLabels.Merging.MERGE : ColumnLabels.Merging.MENTION;
  }

  private int guess(ColumnSurvey column, boolean isClass) {
    String number = " " + (column.index() + 1);
    if (column.present() == 0) {
      notes.add(column.title() + " has no values.");
      return Attribute.NUMERIC;
    }
    if (column.isMostlyDates()) {
      return Attribute.DATE;
    }
    if (column.isMostlyNumbers()) {
      return Attribute.NUMERIC;
    }
    if (column.isProse() && !isClass) {
      notes.add(
          column.title()
              + " holds sentences, and is read as a string. The loader's -nominal"
              + number
              + " makes them labels, and -ignore"
              + number
              + " drops them.");
      return Attribute.STRING;
    }
    Cell word = column.firstWord();
    if (word != null && (column.hasNumbers() || column.isMostlyMeasures())) {
      notes.add(
          column.title()
              + " has numbers, but is read as text labels because of cells like "
              + Words.quote(word.text())
              + " in line "
              + word.line()
              + ". If it is numeric, correct those or add them to the loader's -missing.");
    }
    return Attribute.NOMINAL;
  }

  private Column numbers(ColumnSurvey column, boolean asked) {
    Set<String> units = column.units();
    if (units.size() > 1) {
      throw new IllegalArgumentException(
          "The numbers in "
              + column.title()
              + " come in different units, "
              + Words.list(units)
              + ". Convert them to one.");
    }
    if (!units.isEmpty()) {
      notes.add(column.title() + " is read as numbers, without its " + Words.list(units) + ".");
    }
    DecimalMark mark = mark(column);
    usedCommas |= mark == DecimalMark.COMMA;
    return new Column.OfNumbers(column, mark, asked, remedies(column));
  }

  /** For a cell that does not fit its column's type, which only the training file can change. */
  private String remedies(ColumnSurvey column) {
    return ". Correct or delete it, add it to the loader's -missing, or "
        + (training == null
            ? "read the column as labels with -nominal " + (column.index() + 1) + "."
            : "train again with the column under -nominal.");
  }

  /** A column's first clear cell decides, then the other columns, then the training file. */
  private DecimalMark mark(ColumnSurvey column) {
    if (options.getDecimalMark() != DecimalMark.AUTO) {
      return options.getDecimalMark();
    }
    Cell point = column.first(Form.POINT);
    Cell comma = column.first(Form.COMMA);
    if (point != null || comma != null) {
      boolean commaFirst = point == null || (comma != null && comma.line() < point.line());
      return commaFirst ? DecimalMark.COMMA : DecimalMark.POINT;
    }
    Optional<DecimalMark> clear =
        clearMark().or(() -> settled(HeaderFacts.DECIMAL_MARK).map(DecimalMark::valueOf));
    if (clear.isPresent()) {
      return clear.get();
    }
    Cell either = column.first(Form.EITHER);
    // Points group thousands only where commas are decimal, and there semicolons separate.
    if (either != null && (either.text().contains(",") || commas || suggestsCommas)) {
      throw column.refusal(
          either,
          "may be a fraction or thousands. Give the loader's -decimal-mark point or -decimal-mark"
              + " comma.");
    }
    return DecimalMark.POINT;
  }
}
