package twinsvm.files.table;

import java.util.Set;
import twinsvm.files.Dates;
import twinsvm.files.Numbers;

/**
 * Tells missing values, quantities and words apart.
 *
 * @param missing every spelling of a missing value
 */
record Cells(Set<String> missing, String dateFormat) {

  boolean isMissing(String cell) {
    return missing.contains(cell);
  }

  boolean isDate(String cell) {
    return Dates.resembles(cell, dateFormat);
  }

  /** A number or a date. */
  boolean isQuantity(String cell) {
    return !isMissing(cell) && (Numbers.isNumber(cell) || Numbers.isInfinite(cell) || isDate(cell));
  }

  boolean isWord(String cell) {
    return !isMissing(cell) && !isQuantity(cell);
  }
}
