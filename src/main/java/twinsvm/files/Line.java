package twinsvm.files;

import java.util.List;

/**
 * One row of a table's text.
 *
 * @param number the line of the file on which it starts, from 1
 * @param cells its tidied fields
 * @param padded whether tidying took spaces off any
 */
record Line(long number, List<String> cells, boolean padded) {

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
