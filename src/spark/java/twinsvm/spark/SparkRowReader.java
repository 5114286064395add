package twinsvm.spark;

import java.util.Arrays;
import java.util.List;
import org.apache.spark.ml.linalg.SparseVector;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import weka.core.Utils;

/** Gathers the attribute values of Spark's rows. Null is missing, and so is NaN in a vector. */
final class SparkRowReader {
  private final List<Field> fields;
  private final int width;
  private double[] values = new double[16];
  private int[] indices = new int[16];
  private int count;

  /** Gives a label of a nominal attribute its number. */
  interface Codes {
    double of(int attribute, Object label);
  }

  SparkRowReader(List<Field> fields) {
    this.fields = fields;
    width = fields.stream().mapToInt(Field::size).sum();
  }

  int width() {
    return width;
  }

  /** The number of values so far. */
  int count() {
    return count;
  }

  void clear() {
    count = 0;
  }

  /** Reads a row whose first cells are the fields, in order. */
  void append(Row row, Codes codes) {
    int attribute = 0;
    for (int f = 0; f < fields.size(); f++) {
      Field field = fields.get(f);
      Object cell = row.get(f);
      if (field.kind() == Field.Kind.VECTORS) {
        readVector(field, (Vector) cell, attribute);
      } else {
        reserve(1);
        values[count] = cell == null ? Utils.missingValue() : value(field, attribute, cell, codes);
        indices[count++] = attribute;
      }
      attribute += field.size();
    }
  }

  /** The values so far, less the zeros that sparse vectors leave out. */
  double[] values() {
    return Arrays.copyOf(values, count);
  }

  int[] indices() {
    return Arrays.copyOf(indices, count);
  }

  private double value(Field field, int attribute, Object cell, Codes codes) {
    if (field.kind() == Field.Kind.LABELS) {
      return codes.of(attribute, cell);
    }
    double number = finite(field, (Double) cell, "null");
    // -0 and 0 are one class.
    return field.isNominal() ? codes.of(attribute, number + 0.0) : number;
  }

  private void readVector(Field field, @Nullable Vector vector, int first) {
    if (vector == null || vector.size() != field.size()) {
      throw field.refusal(
          "holds "
              + (vector == null ? "null" : "a vector of " + vector.size() + " values")
              + " where one of "
              + field.size()
              + " is expected. Give every row a vector of that size.");
    }
    int[] places = vector instanceof SparseVector sparse ? sparse.indices() : null;
    double[] given = vector instanceof SparseVector sparse ? sparse.values() : vector.toArray();
    reserve(given.length);
    for (int k = 0; k < given.length; k++) {
      values[count] =
          Double.isNaN(given[k]) ? Utils.missingValue() : finite(field, given[k], "NaN");
      indices[count++] = first + (places == null ? k : places[k]);
    }
  }

  private static double finite(Field field, double value, String missing) {
    if (!Double.isFinite(value)) {
      throw field.refusal(
          "holds "
              + value
              + ". Replace that by a finite number, or by "
              + missing
              + " for a missing value.");
    }
    return value;
  }

  private void reserve(int more) {
    if (count + more > values.length) {
      values = Arrays.copyOf(values, 2 * (count + more));
      indices = Arrays.copyOf(indices, values.length);
    }
  }
}
