package twinsvm.data;

/**
 * What a two-class method trains on. The positive class has the lower class index, and neither
 * class is empty. Only semi-supervised schemes are given unlabelled rows.
 */
public record TwoClasses(
    Rows rows, double[] weights, Group positive, Group negative, Group unlabelled)
    implements WeightedRows {

  /** The same rows with other classes or weights. */
  public TwoClasses with(Group otherPositive, Group otherNegative) {
    return new TwoClasses(rows, weights, otherPositive, otherNegative, unlabelled);
  }

  /** The class with more weight; the negative one on a tie. */
  public Group majority() {
    return positiveIsLarger() ? positive : negative;
  }

  public Group minority() {
    return positiveIsLarger() ? negative : positive;
  }

  private boolean positiveIsLarger() {
    return positive.totalWeight() > negative.totalWeight();
  }
}
