package twinsvm.method;

/** The side of a single plane decides. */
public record SignRule() implements Rule {
  private static final long serialVersionUID = 1;

  @Override
  public double score(double[] values, int first) {
    return values[first];
  }

  @Override
  public String describe(String positive, String negative) {
    return positive + " if f >= 0, else " + negative;
  }
}
