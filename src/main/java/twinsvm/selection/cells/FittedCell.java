package twinsvm.selection.cells;

import java.io.Serializable;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import twinsvm.solver.Report;

/** The outcome of one cell's fit to so many rows. */
record FittedCell<M>(M model, int rows, int rowsKept, Report report) implements Serializable {
  private static final long serialVersionUID = 1;

  private static final int MOST_WARNINGS = 5;

  /** One report for all the cells. It keeps the notes of most cells, and counts the warnings. */
  static Report summary(List<? extends FittedCell<?>> cells) {
    List<Report> reports = cells.stream().map(FittedCell::report).toList();
    if (reports.size() == 1) {
      return reports.get(0);
    }
    int half = reports.size() / 2;
    List<String> notes =
        counts(reports, Report::notes).entrySet().stream()
            .filter(note -> note.getValue() > half)
            .map(note -> "Within a cell: " + note.getKey())
            .toList();
    List<String> warnings =
        counts(reports, Report::warnings).entrySet().stream()
            .limit(MOST_WARNINGS)
            .map(
                each ->
                    "In " + each.getValue() + " of " + cells.size() + " cells: " + each.getKey())
            .toList();
    boolean collapsed = reports.stream().filter(Report::collapsed).count() > half;
    return new Report(List.of(), List.of(description(cells)), List.of())
        .plus(new Report(Report.of(reports).solves(), notes, warnings, collapsed));
  }

  private static Map<String, Long> counts(
      List<Report> reports, Function<Report, List<String>> texts) {
    return reports.stream()
        .flatMap(report -> texts.apply(report).stream())
        .collect(Collectors.groupingBy(text -> text, LinkedHashMap::new, Collectors.counting()));
  }

  private static String description(List<? extends FittedCell<?>> cells) {
    IntSummaryStatistics rows = cells.stream().mapToInt(FittedCell::rows).summaryStatistics();
    return String.format(
        Locale.ROOT,
        "Cells: %d, each fitted to the %d to %d rows in and around its region. A row is predicted"
            + " by\nthe cell of its region, and counts as kept once in each cell. -cell-size 0 fits"
            + " a single model.",
        rows.getCount(),
        rows.getMin(),
        rows.getMax());
  }
}
