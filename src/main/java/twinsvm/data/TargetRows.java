package twinsvm.data;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import twinsvm.math.Vectors;

/**
 * What a regression method trains on. Every target has a known row. Only semi-supervised schemes
 * are given rows without any.
 *
 * @param targets by target and then by row, scaled; NaN where unknown
 * @param names of the targets, for the model's text
 * @param origins each row's index in the user's data, for the model's text
 */
public record TargetRows(
    Rows rows, double[] weights, double[][] targets, List<String> names, int[] origins)
    implements WeightedRows {

  /** The rows where a target is known. */
  public Group known(int target) {
    int[] known =
        IntStream.range(0, rows.size()).filter(i -> !Double.isNaN(targets[target][i])).toArray();
    return new Group(known, Vectors.select(weights, known));
  }

  public boolean isComplete() {
    return IntStream.range(0, targets.length).allMatch(t -> known(t).size() == rows.size());
  }

  /** Some of the rows, with the group's weights. */
  public TargetRows select(Group group) {
    int[] kept = group.rows();
    double[][] some =
        Arrays.stream(targets).map(values -> Vectors.select(values, kept)).toArray(double[][]::new);
    return new TargetRows(
        rows.select(kept), group.weights(), some, names, Vectors.select(origins, kept));
  }
}
