package twinsvm.selection.learned;

import java.io.Serializable;
import java.util.Arrays;

/**
 * How one column of a {@link ColumnTransform} reads its attribute.
 *
 * @param knots rising values that cut a number's range into segments; or one value, which may be
 *     NaN for a missing one, of which the column is the indicator
 * @param fill the number that stands in for a missing one
 */
public record ColumnSource(int attribute, double[] knots, double fill) implements Serializable {
  private static final long serialVersionUID = 1;

  static ColumnSource indicator(int attribute, double value) {
    return new ColumnSource(attribute, new double[] {value}, value);
  }

  public boolean isIndicator() {
    return knots.length == 1;
  }

  int segments() {
    return Math.max(1, knots.length - 1);
  }

  /** The last knot that is not above the fill. */
  int knotAtFill() {
    int found = Arrays.binarySearch(knots, fill);
    return Math.max(0, found >= 0 ? found : -found - 2);
  }

  /**
   * The number of segments below the row's value, with the fraction of its own. The two outer
   * segments continue for their own length beyond the knots, and the position then stays constant.
   */
  double position(double[] row) {
    double given = row[attribute];
    if (isIndicator()) {
      return given == knots[0] || (Double.isNaN(given) && Double.isNaN(knots[0])) ? 1 : 0;
    }
    double value = Double.isNaN(given) ? fill : given;
    int found = Arrays.binarySearch(knots, value + 0.0);
    int segment = Math.max(0, Math.min(segments() - 1, found >= 0 ? found : -found - 2));
    double fraction = (value - knots[segment]) / (knots[segment + 1] - knots[segment]);
    return segment + Math.max(-1, Math.min(2, fraction));
  }
}
