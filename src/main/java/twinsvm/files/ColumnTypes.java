package twinsvm.files;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import twinsvm.bridge.options.AttributeRange;
import twinsvm.files.ColumnSurvey.Cell;
import twinsvm.files.Numbers.Form;
import twinsvm.files.TableOptions.DecimalMark;
import twinsvm.files.TableOptions.Separator;
import weka.core.Attribute;

/** Chooses each column's type: by the options, else as in the training data, else by its cells. */
final class ColumnTypes {
  private final TableOptions options;
  private final Separator separator;
  private final Notes notes;
  private final Map<Integer, Integer> ordered = new HashMap<>();
  private final boolean points;
  private final boolean commas;
  private boolean usedCommas;

  ColumnTypes(
      List<ColumnSurvey> columns, int width, Dialect dialect, TableOptions options, Notes notes) {
    this.options = options;
    this.separator = dialect.lines().separator();
    this.notes = notes;
    order("-numeric", options.getNumeric(), Attribute.NUMERIC, width);
    order("-nominal", options.getNominal(), Attribute.NOMINAL, width);
    order("-string", options.getString(), Attribute.STRING, width);
    List<ColumnSurvey> numeric = columns.stream().filter(ColumnSurvey::isMostlyNumbers).toList();
    points = numeric.stream().anyMatch(column -> column.first(Form.POINT) != null);
    commas = numeric.stream().anyMatch(column -> column.first(Form.COMMA) != null);
  }

  static Set<Integer> select(String flag, String range, int width) {
    return AttributeRange.select(flag, range, width).boxed().collect(Collectors.toSet());
  }

  /** The model is the training data's attribute for this column, if there is one. */
  Column choose(ColumnSurvey column, @Nullable Attribute model, boolean isClass) {
    Integer given = ordered.get(column.index());
    int type = given != null ? given : model != null ? model.type() : guess(column, isClass);
    return switch (type) {
      case Attribute.NUMERIC -> numbers(column);
      case Attribute.DATE -> new Column.OfDates(column, Dates.candidates(options.getDateFormat()));
      case Attribute.NOMINAL -> new Column.OfLabels(column, merging(isClass, model != null));
      default -> new Column.OfText(column);
    };
  }

  /** Call it after the last choice. */
  void describe() {
    notes.detected(usedCommas ? "decimal commas" : "decimal points");
  }

  private ColumnLabels.Merging merging(boolean isClass, boolean test) {
    if (options.getExactLabels() || test) {
      return ColumnLabels.Merging.KEEP;
    }
    return isClass ? ColumnLabels.Merging.MERGE : ColumnLabels.Merging.MENTION;
  }

  private void order(String flag, String range, int type, int width) {
    for (int column : select(flag, range, width)) {
      if (ordered.put(column, type) != null) {
        throw new IllegalArgumentException(
            "Option " + flag + " gives column " + (column + 1) + " a second type. Keep one.");
      }
    }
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
              + " has numbers, but is read as labels because of cells like "
              + Words.quote(word.text())
              + " in line "
              + word.line()
              + ". If it is numeric, correct those or add them to the loader's -missing.");
    }
    return Attribute.NOMINAL;
  }

  private Column numbers(ColumnSurvey column) {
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
    return new Column.OfNumbers(column, mark, ordered.containsKey(column.index()));
  }

  /** A column's first clear cell decides, and else the other columns do. */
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
    if (points != commas) {
      return commas ? DecimalMark.COMMA : DecimalMark.POINT;
    }
    Cell either = column.first(Form.EITHER);
    // Points group thousands only where commas are decimal, and there semicolons separate.
    if (either != null
        && (either.text().contains(",") || commas || separator == Separator.SEMICOLON)) {
      throw column.refusal(
          either,
          "may be a fraction or thousands. Give the loader's -decimal-mark point or -decimal-mark"
              + " comma.");
    }
    return DecimalMark.POINT;
  }
}
