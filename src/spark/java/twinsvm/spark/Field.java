package twinsvm.spark;

import java.io.Serializable;
import java.util.Arrays;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.BooleanType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.NullType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/**
 * A column of a table, as attributes.
 *
 * @param size the number of attributes: 1, unless it holds vectors
 */
record Field(String name, Kind kind, int size) implements Serializable {
  private static final long serialVersionUID = 1;

  /** What a column holds. */
  enum Kind {
    NUMBERS,
    VECTORS,
    LABELS,
    /** Numbers that name classes. */
    CODES
  }

  /** The field of a column, whose size is yet to be found if it holds vectors. */
  static Field of(StructType schema, String name) {
    DataType type = require(schema, name).dataType();
    if (type instanceof NumericType || type instanceof NullType) {
      return new Field(name, Kind.NUMBERS, 1);
    }
    if (type instanceof StringType || type instanceof BooleanType) {
      return new Field(name, Kind.LABELS, 1);
    }
    if (type.equals(SQLDataTypes.VectorType())) {
      return new Field(name, Kind.VECTORS, 0);
    }
    throw new IllegalArgumentException(
        "Column '"
            + name
            + "' has the type "
            + type.simpleString()
            + ". Convert it to numbers, text or vectors, or leave it out.");
  }

  static StructField require(StructType schema, String name) {
    String[] names = schema.fieldNames();
    if (!Arrays.asList(names).contains(name)) {
      throw new IllegalArgumentException(
          "There is no column '"
              + name
              + "'. Choose from "
              + String.join(", ", Arrays.copyOf(names, Math.min(names.length, 50)))
              + (names.length > 50 ? ", ..." : "."));
    }
    return schema.apply(name);
  }

  Field withSize(int attributes) {
    return new Field(name, kind, attributes);
  }

  boolean isNominal() {
    return kind == Kind.LABELS || kind == Kind.CODES;
  }

  /** The column as doubles, strings or vectors. Dots and the like in its name are plain text. */
  Column column() {
    Column column = functions.col("`" + name.replace("`", "``") + "`");
    return kind == Kind.VECTORS ? column : column.cast(kind == Kind.LABELS ? "string" : "double");
  }

  IllegalArgumentException refusal(String faultAndRemedy) {
    return new IllegalArgumentException("Column '" + name + "' " + faultAndRemedy);
  }
}
