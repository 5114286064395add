package twinsvm.files.table;

import java.io.IOException;

/** Rows of cells, from a text or a sheet, that can be read more than once. */
public interface Grid {
  /** Takes a row, and answers whether it wants the next. */
  interface LineVisitor {
    boolean accept(Line line) throws IOException;
  }

  /** Passes on the rows that are not empty. */
  void visit(LineVisitor visitor) throws IOException;

  /** Whether the file comes from where commas are decimal marks, as semicolons suggest. */
  default boolean suggestsDecimalCommas() {
    return false;
  }
}
