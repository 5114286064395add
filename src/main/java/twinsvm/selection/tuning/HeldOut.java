package twinsvm.selection.tuning;

import java.util.List;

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

  /** The first so many of the {@link Folds} as one, with their rows in the order of the sample. */
  public static HeldOut joined(List<HeldOut> folds) {
    int size = folds.stream().mapToInt(fold -> fold.predictions.length).sum();
    double[][] predictions = new double[size][];
    for (int place = 0; place < size; place++) {
      predictions[place] = folds.get(place % folds.size()).predictions[place / folds.size()];
    }
    return new HeldOut(predictions, folds.stream().anyMatch(HeldOut::collapsed));
  }
}
