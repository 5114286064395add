package twinsvm.bridge;

import twinsvm.bridge.checks.HeaderCheck;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

/**
 * Rows that wait in a buffer. They are checked on arrival, so a bad one cannot spoil the others.
 */
public final class StreamRows {
  private StreamRows() {}

  /** Whether the row has a class and a weight. It throws if training would refuse the row. */
  public static boolean counts(Instance row, Instances header) {
    HeaderCheck.require(header, attribute -> true, row);
    Training.requireWeight(row);
    if (row.weight() == 0 || row.isMissing(header.classIndex())) {
      return false;
    }
    for (int k = 0; k < row.numValues(); k++) {
      Attribute attribute = header.attribute(row.index(k));
      double value = row.valueSparse(k);
      Encoding.requireFinite(attribute, value);
      if (attribute.isNominal() && (value < 0 || value >= attribute.numValues())) {
        throw Encoding.undeclaredLabel(attribute);
      }
    }
    return true;
  }

  /** A copy with its own values. Weka's copy shares them, and a stream may reuse their array. */
  public static Instance detached(Instance row) {
    return row.copy(row.toDoubleArray());
  }
}
