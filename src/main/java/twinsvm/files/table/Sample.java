package twinsvm.files.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import twinsvm.files.Numbers;

/**
 * The first rows of a grid, by which its layout is judged.
 *
 * @param fields the commonest number of fields in a row
 */
record Sample(List<Line> lines, int fields) {
  private static final int ROWS = 400;
  private static final int CELLS = 200_000;
  private static final int FEWEST_ROWS = 12;

  static Sample of(Grid grid) throws IOException {
    List<Line> lines = new ArrayList<>();
    gather(grid, lines);
    return of(lines);
  }

  /** A wrong separator may trip over quotes. It is then judged by the rows before that. */
  static Sample upToAnyFault(Grid grid) throws IOException {
    List<Line> lines = new ArrayList<>();
    try {
      gather(grid, lines);
      return of(lines);
    } catch (IllegalArgumentException e) {
      return of(lines);
    }
  }

  /** The rows that have the usual number of fields, if that is more than one. */
  int regularRows() {
    return fields == 1 ? 0 : (int) lines.stream().filter(line -> line.size() == fields).count();
  }

  double numberShare() {
    return lines.stream()
        .flatMap(line -> line.cells().stream())
        .filter(cell -> !cell.isEmpty())
        .mapToInt(cell -> Numbers.isNumber(cell) ? 1 : 0)
        .average()
        .orElse(0);
  }

  private static void gather(Grid grid, List<Line> lines) throws IOException {
    grid.visit(
        line -> {
          lines.add(line);
          boolean wide = (long) lines.size() * line.size() > CELLS;
          return lines.size() < (wide ? FEWEST_ROWS : ROWS);
        });
  }

  private static Sample of(List<Line> lines) {
    // Lone cells at the top are titles, and may outnumber the rows of a short table.
    Map<Integer, Long> counts =
        lines.stream()
            .dropWhile(line -> line.size() == 1)
            .collect(Collectors.groupingBy(Line::size, Collectors.counting()));
    int fields =
        counts.entrySet().stream()
            .max(
                Map.Entry.<Integer, Long>comparingByValue()
                    .thenComparing(Map.Entry.comparingByKey()))
            .map(Map.Entry::getKey)
            .orElse(1);
    return new Sample(lines, fields);
  }
}
