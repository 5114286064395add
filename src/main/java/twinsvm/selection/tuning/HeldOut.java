package twinsvm.selection.tuning;

/**
 * What a model predicted for rows that it was not trained on.
 *
 * @param predictions class probabilities, or one number, for each row
 * @param collapsed whether any of its planes was constant
 */
public record HeldOut(double[][] predictions, boolean collapsed) {

  public Outcome judged(Targets answers, Metric metric) {
    return Outcome.of(predictions, answers, metric, collapsed);
  }
}
