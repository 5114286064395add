package twinsvm.files.columns;

import java.io.IOException;
import java.util.function.IntFunction;
import twinsvm.files.Numbers;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

/** Rows that are read one at a time, so that a file of any length needs little memory. */
public interface RowSource {
  /** Takes each row in turn. Neither argument stays valid after the call. */
  interface Visitor {
    /** The function gives the text of a cell as it was typed, by its column in the file. */
    void accept(Instance row, IntFunction<String> typed) throws IOException;
  }

  void visit(Visitor visitor) throws IOException;

  static RowSource of(Instances data) {
    return visitor -> {
      for (Instance row : data) {
        visitor.accept(row, column -> text(row, column));
      }
    };
  }

  /** A value in its shortest spelling, or nothing if it is missing. */
  static String text(Instance row, int column) {
    if (row.isMissing(column)) {
      return "";
    }
    return row.attribute(column).type() == Attribute.NUMERIC
        ? Numbers.label(row.value(column))
        : row.stringValue(column);
  }
}
