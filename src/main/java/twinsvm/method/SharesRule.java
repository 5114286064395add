package twinsvm.method;

/**
 * The side of a single plane decides, as in {@link SignRule}.
 *
 * @param shares by feature, its part in the plane; they sum to 1
 */
public record SharesRule(double[] shares) implements Rule {
  private static final long serialVersionUID = 1;

  @Override
  public double score(double[] values, int first) {
    return values[first];
  }

  @Override
  public String describe(String positive, String negative) {
    return new SignRule().describe(positive, negative);
  }
}
