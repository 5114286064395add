package twinsvm.selection.tuning;

import java.util.stream.IntStream;
import twinsvm.math.Vectors;

/**
 * The right answers for some labelled rows.
 *
 * @param values a class index or a number for each row
 * @param weights all positive
 * @param classCount 0 if the answers are numbers
 * @param groups rows with the same number here are held out together
 */
public record Targets(double[] values, double[] weights, int classCount, int[] groups) {

  /** Each row is a group of its own. */
  public Targets(double[] values, double[] weights, int classCount) {
    this(values, weights, classCount, Vectors.range(0, values.length));
  }

  public int size() {
    return values.length;
  }

  public boolean areNumbers() {
    return classCount == 0;
  }

  public Targets select(int[] rows) {
    return new Targets(
        Vectors.select(values, rows),
        Vectors.select(weights, rows),
        classCount,
        IntStream.of(rows).map(row -> groups[row]).toArray());
  }

  /** The same answers. A single group cannot be held out, so then each row is its own. */
  public Targets separable() {
    return groupCount() > 1 ? this : new Targets(values, weights, classCount);
  }

  public int groupCount() {
    return (int) IntStream.of(groups).distinct().count();
  }

  /** The total weight of each class. */
  double[] classWeights() {
    double[] totals = new double[classCount];
    for (int i = 0; i < values.length; i++) {
      totals[(int) values[i]] += weights[i];
    }
    return totals;
  }

  /** The same answers and total weight, with every class that has rows weighing the same. */
  Targets balanced() {
    double[] totals = classWeights();
    double each = Vectors.sum(totals) / Vectors.nonZero(totals).length;
    double[] even = new double[values.length];
    for (int i = 0; i < even.length; i++) {
      even[i] = weights[i] / totals[(int) values[i]] * each;
    }
    return new Targets(values, even, classCount, groups);
  }
}
