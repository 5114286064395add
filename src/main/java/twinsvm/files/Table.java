package twinsvm.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import twinsvm.math.Memory;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;

/** Reads delimited text in two passes: one to survey the columns, and one to convert them. */
public final class Table {
  private static final Pattern TOTALS =
      Pattern.compile("(?i)(grand )?(totals?|sum|average|mean):?");

  private final TableOptions options;
  private final Notes notes;
  private final Cells cells;
  private final Dialect dialect;
  private final Layout layout;
  private final List<ColumnSurvey> surveys = new ArrayList<>();
  private final Set<String> missingWords = new LinkedHashSet<>();
  private long missing;
  private int rows;
  private boolean padded;
  private long firstBroken;
  private Line last;

  private Table(Text text, TableOptions options, Set<String> expected, Notes notes)
      throws IOException {
    this.options = options;
    this.notes = notes;
    text.requireOneEncoding();
    text.describe(notes);
    cells = Cells.of(options);
    dialect = Dialect.detect(text, options, notes);
    layout = Layout.detect(dialect, options, expected, notes);
    last = layout.top();
    survey();
  }

  /**
   * Reads a table, and leaves its class unset.
   *
   * @param classColumn the column, as -c takes it, whose labels are merged if they are alike
   */
  public static Instances read(Text text, TableOptions options, String classColumn, Notes notes)
      throws IOException {
    Table table = new Table(text, options, Set.of(), notes);
    List<ColumnSurvey> columns = table.columns();
    int classIndex = ClassColumn.find(classColumn, names(columns));
    return table.convert(columns, new Attribute[columns.size()], classIndex);
  }

  /** Reads a table with the attributes of the training data. */
  public static Instances readLike(Text text, TableOptions options, Instances header, Notes notes)
      throws IOException {
    Set<String> expected =
        ClassColumn.names(header).stream().map(ColumnMatch::key).collect(Collectors.toSet());
    Table table = new Table(text, options, expected, notes);
    List<ColumnSurvey> all = table.columns();
    int[] sources = ColumnMatch.sources(names(all), header, notes);
    List<ColumnSurvey> columns = new ArrayList<>();
    List<Attribute> models = new ArrayList<>();
    for (int a = 0; a < sources.length; a++) {
      if (sources[a] >= 0) {
        columns.add(all.get(sources[a]));
        models.add(header.attribute(a));
        sources[a] = columns.size() - 1;
      }
    }
    Instances data = table.convert(columns, models.toArray(Attribute[]::new), -1);
    return new Conversion(data, header, sources).apply(notes);
  }

  /** Whether the user asked for numbers in this attribute, with -numeric. */
  public static boolean isCalledNumeric(Attribute attribute) {
    return attribute.getMetadata() != null && attribute.getMetadata().containsKey(Column.ASKED);
  }

  /** The file's name without its endings. */
  public static String relationName(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?i)(?<=.)\\.\\w+(\\.gz)?$", "");
  }

  private static List<String> names(List<ColumnSurvey> columns) {
    return columns.stream().map(ColumnSurvey::name).toList();
  }

  private void survey() throws IOException {
    int width = layout.width(dialect);
    Set<String> taken = new HashSet<>();
    for (int c = 0; c < layout.fields(); c++) {
      String given = layout.named() ? layout.top().cell(c) : "";
      String name = given.isEmpty() ? ColumnMatch.unnamed(c) : given;
      while (!taken.add(name)) {
        name += "_" + (c + 1);
      }
      if (!given.isEmpty() && !name.equals(given)) {
        notes.add("column " + (c + 1) + " repeats a name, and is now " + Words.quote(name) + ".");
      }
      surveys.add(new ColumnSurvey(c, name));
    }
    dialect
        .lines()
        .visit(
            line -> {
              if (layout.isData(line)) {
                layout.requireFit(line, width);
                survey(line);
              }
              return true;
            });
    if (rows == 0) {
      throw new IllegalArgumentException(
          "Line "
              + last.number()
              + " reads as a header, but no rows of data follow it. Export the table again, or"
              + " give the loader's -header no.");
    }
  }

  private void survey(Line line) {
    rows++;
    last = line;
    padded |= line.padded();
    for (ColumnSurvey column : surveys) {
      String cell = line.cell(column.index());
      if (!cells.isMissing(cell)) {
        column.add(line.number(), cell, cells);
        firstBroken = firstBroken == 0 && cell.contains("\n") ? line.number() : firstBroken;
      }
    }
  }

  /** All but the ignored ones, and those that separators at the end of each row leave empty. */
  private List<ColumnSurvey> columns() {
    int width = surveys.size();
    int named = layout.named() ? layout.top().used() : layout.width(dialect);
    while (width > named && surveys.get(width - 1).present() == 0) {
      width--;
    }
    surveys.subList(width, surveys.size()).clear();
    Set<Integer> ignored = ColumnTypes.select("-ignore", options.getIgnore(), width);
    List<ColumnSurvey> columns =
        surveys.stream().filter(c -> !ignored.contains(c.index())).toList();
    if (columns.isEmpty()) {
      throw new IllegalArgumentException("Option -ignore leaves no column. Narrow it.");
    }
    for (ColumnSurvey column : columns) {
      if (layout.named() && column.index() >= named && 2 * column.present() < rows) {
        throw column.refusal(
            column.first(),
            "stands beyond the header's last name. Correct the row, name the column, or drop it"
                + " with the loader's -ignore.");
      }
    }
    return columns;
  }

  private Instances convert(List<ColumnSurvey> kept, @Nullable Attribute[] models, int classIndex)
      throws IOException {
    Memory.require(
        rows * (64 + 8.0 * kept.size()),
        "A table of " + rows + " rows and " + kept.size() + " columns",
        "Read a sample, drop columns with the loader's -ignore");
    ColumnTypes types = new ColumnTypes(kept, surveys.size(), dialect, options, notes);
    List<Column> columns = new ArrayList<>();
    for (int c = 0; c < kept.size(); c++) {
      columns.add(types.choose(kept.get(c), models[c], c == classIndex));
    }
    types.describe();
    List<double[]> values = new ArrayList<>(rows);
    dialect.lines().visit(line -> !layout.isData(line) || values.add(convert(line, kept, columns)));
    ArrayList<Attribute> attributes = new ArrayList<>();
    for (int c = 0; c < kept.size(); c++) {
      attributes.add(columns.get(c).finish(values, c, notes));
    }
    Instances data = new Instances("table", attributes, rows);
    values.forEach(row -> data.add(new DenseInstance(1, row)));
    describe(attributes);
    return data;
  }

  private double[] convert(Line line, List<ColumnSurvey> kept, List<Column> columns) {
    double[] row = new double[kept.size()];
    for (int c = 0; c < row.length; c++) {
      String cell = line.cell(kept.get(c).index());
      if (cells.isMissing(cell)) {
        row[c] = Double.NaN;
        missing++;
        missingWords.add(cell);
      } else {
        row[c] = columns.get(c).read(line.number(), cell);
      }
    }
    return row;
  }

  private void describe(List<Attribute> attributes) {
    if (padded) {
      notes.detected("stray spaces trimmed");
    }
    if (missing > 0) {
      notes.detected(missing + " missing (" + Words.list(missingWords) + ")");
    }
    List<String> types = attributes.stream().map(Attribute::typeToString).toList();
    String kinds =
        types.stream()
            .distinct()
            .map(type -> Collections.frequency(types, type) + " " + type)
            .collect(Collectors.joining(", "));
    notes.detected(
        Words.count(rows, "row")
            + " of "
            + Words.count(types.size(), "column")
            + " ("
            + kinds
            + ")");
    if (firstBroken > 0) {
      notes.add(
          "a quoted field in line "
              + firstBroken
              + " runs over several lines. If those are rows, give the loader's -quote none.");
    }
    if (TOTALS.matcher(last.cell(0)).matches()) {
      notes.add("line " + last.number() + " is read as data. Delete it if it holds totals.");
    }
  }
}
