package twinsvm.method;

/** Always the larger class, for a model whose planes tell nothing. */
public record LargerClass(boolean isPositive) implements Rule {
  private static final long serialVersionUID = 1;

  @Override
  public double score(double[] values, int first) {
    return isPositive ? 1 : -1;
  }

  @Override
  public String describe(String positive, String negative) {
    return (isPositive ? positive : negative) + ", the larger class, always";
  }
}
