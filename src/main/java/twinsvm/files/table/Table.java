package twinsvm.files.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import twinsvm.files.MissingWords;
import twinsvm.files.Notes;
import twinsvm.files.TableOptions;
import twinsvm.files.Text;
import twinsvm.files.Words;
import twinsvm.files.columns.ClassColumn;
import twinsvm.files.columns.ColumnChoice;
import twinsvm.files.columns.ColumnMatch;
import twinsvm.files.columns.Conversion;
import twinsvm.files.columns.HeaderFacts;
import twinsvm.files.columns.MatchedRows;
import twinsvm.files.columns.RowSource;
import twinsvm.math.Memory;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;

/** Reads a table in two passes: one to survey the columns, and one to convert them. */
public final class Table {
  private static final Pattern TOTALS =
      Pattern.compile("(?i)(grand )?(totals?|sum|average|mean):?");

  private final Grid grid;
  private final TableOptions options;
  private final @Nullable Instances training;
  private final Notes notes;
  private final Cells cells;
  private final Layout layout;
  private final int sampledWidth;
  private final List<ColumnSurvey> surveys = new ArrayList<>();
  private final Set<String> missingWords = new LinkedHashSet<>();
  private long missing;
  private int rows;
  private boolean padded;
  private long firstBroken;
  private long firstEmpty;
  private Line last;

  private Table(Grid grid, TableOptions options, @Nullable Instances training, Notes notes)
      throws IOException {
    this.grid = grid;
    this.options = options;
    this.training = training;
    this.notes = notes;
    String words = HeaderFacts.missingWords(options, training).orElse(options.getMissing());
    cells = new Cells(MissingWords.of(words), options.getDateFormat());
    Set<String> expected = new HashSet<>();
    if (training != null) {
      ClassColumn.names(training).forEach(name -> expected.add(ColumnMatch.key(name)));
    }
    Sample sample = Sample.of(grid);
    layout = Layout.detect(sample, options, cells, expected, notes);
    sampledWidth = layout.width(sample);
    last = layout.top();
    survey();
  }

  /** Detects how a text is cut into cells. */
  public static Grid cut(Text text, TableOptions options, Notes notes) throws IOException {
    text.requireOneEncoding();
    text.describe(notes);
    return Dialect.detect(text, options, notes);
  }

  /**
   * Reads a table, and leaves its class unset.
   *
   * @param classColumn the column, as -c takes it, whose labels are merged if they are alike
   */
  public static Instances read(Grid grid, TableOptions options, String classColumn, Notes notes)
      throws IOException {
    return new Table(grid, options, null, notes).readAll(classColumn);
  }

  /** Prepares to read a table with the attributes of the training data. */
  public static MatchedRows like(Grid grid, TableOptions options, Instances header, Notes notes)
      throws IOException {
    return new Table(grid, options, header, notes).match(header);
  }

  private static List<String> names(List<ColumnSurvey> columns) {
    return columns.stream().map(ColumnSurvey::name).toList();
  }

  private void survey() throws IOException {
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
    grid.visit(
        line -> {
          if (layout.isData(line)) {
            layout.requireFit(line, sampledWidth);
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
    // Separators at the end of each row leave empty columns.
    while (surveys.size() > namedWidth() && surveys.get(surveys.size() - 1).present() == 0) {
      surveys.remove(surveys.size() - 1);
    }
  }

  private int namedWidth() {
    return layout.named() ? layout.top().used() : sampledWidth;
  }

  private void survey(Line line) {
    boolean gap = rows > 0 && line.number() > last.number() + 1;
    if (gap && firstEmpty == 0 && last.typed().stream().noneMatch(cell -> cell.contains("\n"))) {
      firstEmpty = last.number() + 1;
    }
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

  /** A few cells past the header's end are more likely values that slipped than a column. */
  private void requireNames(List<ColumnSurvey> columns) {
    for (ColumnSurvey column : columns) {
      if (layout.named() && column.index() >= namedWidth() && 2 * column.present() < rows) {
        throw column.refusal(
            column.first(),
            "stands beyond the header's last name. Correct the row, name the column, or drop it"
                + " with the loader's -ignore.");
      }
    }
  }

  private Instances readAll(String classColumn) throws IOException {
    ColumnChoice choice = new ColumnChoice(options, names(surveys));
    List<ColumnSurvey> kept = surveys.stream().filter(c -> !choice.isIgnored(c.index())).toList();
    requireNames(kept);
    int classIndex = ClassColumn.find(classColumn, names(kept));
    Memory.require(
        rows * (64 + 8.0 * kept.size()),
        "A table of " + rows + " rows and " + kept.size() + " columns",
        "Read a sample, drop columns with the loader's -ignore");
    ColumnTypes types = new ColumnTypes(kept, grid, options, null, notes);
    List<Column> columns = new ArrayList<>();
    for (int c = 0; c < kept.size(); c++) {
      columns.add(types.choose(kept.get(c), choice.type(kept.get(c).index()), c == classIndex));
    }
    types.describe();
    Map<String, String> facts = choice.facts();
    types.clearMark().ifPresent(mark -> facts.put(HeaderFacts.DECIMAL_MARK, mark.name()));
    previewDates(kept, columns)
        .forEach((c, dates) -> facts.put(HeaderFacts.DATE_FORMAT + c.name(), dates.pattern()));
    List<double[]> values = new ArrayList<>(rows);
    grid.visit(line -> !layout.isData(line) || values.add(convert(line, kept, columns)));
    Instances data = HeaderFacts.record(finish(columns, values), facts);
    values.forEach(row -> data.add(new DenseInstance(1, row)));
    describe(IntStream.range(0, data.numAttributes()).mapToObj(data::attribute).toList());
    return data;
  }

  private MatchedRows match(Instances header) throws IOException {
    if (options.getIgnore().isBlank()
        && HeaderFacts.get(header, HeaderFacts.IGNORED_NAMES).isEmpty()) {
      requireNames(surveys);
    }
    int[] sources = ColumnMatch.sources(names(surveys), header, options, notes);
    List<String> names = ColumnMatch.named(names(surveys), header, sources);
    List<ColumnSurvey> kept = new ArrayList<>();
    List<Attribute> models = new ArrayList<>();
    for (int a = 0; a < sources.length; a++) {
      if (sources[a] >= 0) {
        kept.add(surveys.get(sources[a]));
        models.add(header.attribute(a));
        sources[a] = kept.size() - 1;
      }
    }
    ColumnTypes types = new ColumnTypes(kept, grid, options, header, notes);
    List<String> identifiers = HeaderFacts.list(header, HeaderFacts.IDENTIFIERS);
    List<Column> columns = new ArrayList<>();
    for (int c = 0; c < kept.size(); c++) {
      Attribute model = models.get(c);
      boolean placeholder = model.index() == header.classIndex() && !kept.get(c).hasNumbers();
      boolean optional = placeholder || identifiers.contains(model.name());
      columns.add(types.follow(kept.get(c), model, optional));
    }
    types.describe();
    previewDates(kept, columns);
    Instances own = finish(columns, List.of());
    RowSource source =
        visitor -> {
          grid.visit(
              line -> {
                if (layout.isData(line)) {
                  Instance row = new DenseInstance(1, convert(line, kept, columns));
                  row.setDataset(own);
                  visitor.accept(row, line::typed);
                }
                return true;
              });
          describe(models);
        };
    return new MatchedRows(names, source, new Conversion(own, header, sources));
  }

  /** The format of a column of dates depends on all its cells, which takes a pass of its own. */
  private Map<ColumnSurvey, Column.OfDates> previewDates(
      List<ColumnSurvey> kept, List<Column> columns) throws IOException {
    Map<ColumnSurvey, Column.OfDates> dated = new LinkedHashMap<>();
    for (int c = 0; c < kept.size(); c++) {
      if (columns.get(c) instanceof Column.OfDates dates) {
        dated.put(kept.get(c), dates);
      }
    }
    grid.visit(
        line -> {
          dated.forEach(
              (column, dates) -> {
                if (layout.isData(line) && !cells.isMissing(line.cell(column.index()))) {
                  dates.preview(line.number(), line.cell(column.index()));
                }
              });
          return !dated.isEmpty();
        });
    return dated;
  }

  private Instances finish(List<Column> columns, List<double[]> values) {
    ArrayList<Attribute> attributes = new ArrayList<>();
    for (int c = 0; c < columns.size(); c++) {
      attributes.add(columns.get(c).finish(values, c, notes));
    }
    return new Instances("table", attributes, values.size());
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
    if (firstEmpty > 0 && training != null) {
      notes.add("empty rows get no prediction. The first is line " + firstEmpty + ".");
    }
    if (TOTALS.matcher(last.cell(0)).matches()) {
      notes.add("line " + last.number() + " is read as data. Delete it if it holds totals.");
    }
  }
}
