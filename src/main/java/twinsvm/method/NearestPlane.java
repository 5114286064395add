package twinsvm.method;

import java.util.Locale;

/** The class of the nearer of two planes, with distances |f1| / norm1 and |f2| / norm2. */
public record NearestPlane(double norm1, double norm2) implements Rule {
  private static final long serialVersionUID = 1;

  /** A flat plane is this many times farther from everything, so it never wins. */
  private static final double LEAST_NORM = 1e-12;

  public NearestPlane {
    norm1 = Math.max(norm1, LEAST_NORM);
    norm2 = Math.max(norm2, LEAST_NORM);
  }

  @Override
  public double score(double[] values, int first) {
    return Math.abs(values[first + 1]) / norm2 - Math.abs(values[first]) / norm1;
  }

  @Override
  public String describe(String positive, String negative) {
    String test =
        norm1 == norm2
            ? "|f1| <= |f2|"
            : String.format(Locale.ROOT, "|f1| / %.4g <= |f2| / %.4g", norm1, norm2);
    return positive + " if " + test + ", else " + negative;
  }
}
