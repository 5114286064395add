package twinsvm.selection.learned;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import twinsvm.data.Partition;
import twinsvm.math.Vectors;
import twinsvm.selection.tuning.Targets;

/**
 * The labelled rows that a kernel is learned from.
 *
 * @param values by row and attribute: a number or a label's index, and NaN if it is missing
 * @param inputs the indices of the attributes to read, rising
 * @param nominal by attribute, whether its values are labels
 */
public record LearningRows(double[][] values, Targets targets, int[] inputs, boolean[] nominal) {
  int size() {
    return values.length;
  }

  /** The share of the inputs' values that are not 0. */
  public double density() {
    return Arrays.stream(values)
            .mapToDouble(row -> Vectors.nonZero(Vectors.select(row, inputs)).length)
            .sum()
        / size()
        / inputs.length;
  }

  /** Numbers the rows from 0, alike where the group, the inputs and the target are the same. */
  int[] distinctIndices() {
    Map<DoubleBuffer, Integer> seen = new HashMap<>();
    int[] indices = new int[size()];
    for (int i = 0; i < indices.length; i++) {
      double[] key = Arrays.copyOf(Vectors.select(values[i], inputs), inputs.length + 2);
      key[inputs.length] = targets.groups()[i];
      key[inputs.length + 1] = targets.values()[i];
      indices[i] = seen.computeIfAbsent(DoubleBuffer.wrap(key), unused -> seen.size());
    }
    return indices;
  }

  /** One row for each of the {@link #distinctIndices}, with the total weight of its copies. */
  LearningRows merged(int[] distinctIndices) {
    Collection<int[]> copies = Partition.of(distinctIndices).values();
    int[] kept = copies.stream().mapToInt(rows -> rows[0]).toArray();
    double[] weights =
        copies.stream()
            .mapToDouble(rows -> Vectors.sum(Vectors.select(targets.weights(), rows)))
            .toArray();
    Targets first = targets.select(kept);
    return new LearningRows(
        IntStream.of(kept).mapToObj(i -> values[i]).toArray(double[][]::new),
        new Targets(first.values(), weights, first.classCount(), first.groups()),
        inputs,
        nominal);
  }
}
