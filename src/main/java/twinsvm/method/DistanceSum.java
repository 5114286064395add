package twinsvm.method;

import java.util.Locale;

/** The sign of the sum of two signed distances, f1 weight1 + f2 weight2. A weight may be 0. */
public record DistanceSum(double weight1, double weight2) implements Rule {
  private static final long serialVersionUID = 1;

  @Override
  public double score(double[] values, int first) {
    return weight1 * values[first] + weight2 * values[first + 1];
  }

  @Override
  public String describe(String positive, String negative) {
    String sum = String.format(Locale.ROOT, "f1 / %.4g + f2 / %.4g", 1 / weight1, 1 / weight2);
    String score = weight1 == 0 ? "f2" : weight2 == 0 ? "f1" : sum;
    return positive + " if " + score + " >= 0, else " + negative;
  }
}
