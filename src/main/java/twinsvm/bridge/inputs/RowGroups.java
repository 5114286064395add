package twinsvm.bridge.inputs;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import twinsvm.bridge.checks.SameValues;
import twinsvm.data.Partition;
import twinsvm.math.Vectors;
import weka.core.Instance;

/**
 * Finds the rows that must be held out together. A model that is scored on a row while a copy of it
 * stays in training is rewarded for memorising.
 */
public final class RowGroups {
  /** Equal rows are put down to chance if they are this many, and chance explains this much. */
  private static final int FEWEST_BY_CHANCE = 3;

  private static final double LEAST_EXPECTED = 2;
  private static final double LEAST_EXPECTED_SHARE = 0.1;

  private RowGroups() {}

  /**
   * For each row, the first row of its group. Rows are joined by the same inputs, and by the same
   * value of the group attribute, which is -1 if there is none.
   */
  public static int[] of(List<Instance> rows, boolean[] inputs, int groupAttribute) {
    int[] first = copies(rows, inputs);
    if (groupAttribute >= 0) {
      int[] named = SameValues.firstOfEach(rows, a -> a == groupAttribute);
      for (int i = 0; i < first.length; i++) {
        if (!rows.get(i).isMissing(groupAttribute)) {
          int own = root(first, i);
          int other = root(first, named[i]);
          first[Math.max(own, other)] = Math.min(own, other);
        }
      }
      Arrays.setAll(first, i -> root(first, i));
    }
    return first;
  }

  private static int root(int[] parents, int row) {
    int node = row;
    while (parents[node] != node) {
      parents[node] = parents[parents[node]];
      node = parents[node];
    }
    return node;
  }

  /**
   * Where the inputs take few values, rows are equal by chance, and new rows will equal them too.
   * Holding those out together would score a model on a harder task than it is going to meet.
   */
  private static int[] copies(List<Instance> rows, boolean[] inputs) {
    int[] first = SameValues.firstOfEach(rows, a -> inputs[a]);
    List<int[]> frequent =
        Partition.of(first).values().stream()
            .filter(same -> same.length >= FEWEST_BY_CHANCE)
            .toList();
    double[] expected =
        expectedCounts(frequent.stream().map(same -> rows.get(same[0])).toList(), rows, inputs);
    for (int k = 0; k < expected.length; k++) {
      if (expected[k] >= Math.max(LEAST_EXPECTED, LEAST_EXPECTED_SHARE * frequent.get(k).length)) {
        IntStream.of(frequent.get(k)).forEach(i -> first[i] = i);
      }
    }
    return first;
  }

  private record Cell(int attribute, double value) {}

  /** How many of the rows would equal each pattern if the attributes were independent. */
  private static double[] expectedCounts(
      List<Instance> patterns, List<Instance> rows, boolean[] inputs) {
    if (patterns.isEmpty()) {
      return new double[0];
    }
    Map<Cell, Integer> counts = new HashMap<>();
    patterns.forEach(row -> nonZeroCells(row, inputs).forEach(cell -> counts.put(cell, 0)));
    double size = rows.size();
    double[] zeros = Vectors.filled(inputs.length, size);
    for (Instance row : rows) {
      for (Cell cell : nonZeroCells(row, inputs)) {
        counts.computeIfPresent(cell, (unused, count) -> count + 1);
        zeros[cell.attribute]--;
      }
    }
    // An attribute without zeros has a cell in every pattern, so its term cancels whatever it is.
    double[] logZero = Arrays.stream(zeros).map(n -> Math.log(Math.max(1, n) / size)).toArray();
    double allZero = Vectors.sum(logZero);
    double[] expected = new double[patterns.size()];
    for (int k = 0; k < expected.length; k++) {
      double log = allZero;
      for (Cell cell : nonZeroCells(patterns.get(k), inputs)) {
        log += Math.log(counts.getOrDefault(cell, 0) / size) - logZero[cell.attribute];
      }
      expected[k] = size * Math.exp(log);
    }
    return expected;
  }

  private static List<Cell> nonZeroCells(Instance row, boolean[] inputs) {
    return IntStream.range(0, row.numValues())
        .filter(k -> inputs[row.index(k)] && row.valueSparse(k) != 0)
        .mapToObj(k -> new Cell(row.index(k), row.valueSparse(k)))
        .toList();
  }
}
