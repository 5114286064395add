package twinsvm.files.table;

import java.util.List;

/**
 * One row of a table.
 *
 * @param number the line of the file on which it starts, from 1
 * @param cells its tidied fields
 * @param typed its fields as the user wrote them
 * @param padded whether tidying took spaces off any
 */
public record Line(long number, List<String> cells, List<String> typed, boolean padded) {
  String typed(int column) {
    return column < typed.size() ? typed.get(column) : "";
  }

  int size() {
    return cells.size();
  }

  /** The fields up to the last that is not empty. */
  int used() {
    int used = cells.size();
    while (used > 0 && cells.get(used - 1).isEmpty()) {
      used--;
    }
    return used;
  }

  int filled() {
    return (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
  }

  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }
}
