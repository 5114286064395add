package twinsvm.method.semi;

/**
 * What the mean of f over the unlabelled rows must be.
 *
 * @param target that mean, or NaN for the mean of y over the labelled rows
 */
public record Balance(boolean enforced, double target) {
  public static final Balance NONE = new Balance(false, 0);
  public static final Balance LABELLED = new Balance(true, Double.NaN);

  public static Balance at(double target) {
    return new Balance(true, target);
  }

  double level(Labelled labelled) {
    return Double.isNaN(target) ? labelled.meanSign() : target;
  }
}
