package twinsvm.method.cluster;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Ways to look at a cluster label per row. */
public final class ClusterLabels {
  private ClusterLabels() {}

  /** The rows of each cluster from 0 to the largest label. A negative label is in none. */
  public static int[][] members(int[] labels) {
    int count = Arrays.stream(labels).max().orElse(-1) + 1;
    List<IntStream.Builder> members =
        IntStream.range(0, count).mapToObj(c -> IntStream.builder()).toList();
    for (int i = 0; i < labels.length; i++) {
      if (labels[i] >= 0) {
        members.get(labels[i]).add(i);
      }
    }
    return members.stream().map(rows -> rows.build().toArray()).toArray(int[][]::new);
  }

  /** The same clusters, numbered from 0 in the order of their first rows. */
  static int[] renumbered(int[] labels) {
    Map<Integer, Integer> numbers = new HashMap<>();
    int[] result = new int[labels.length];
    for (int i = 0; i < labels.length; i++) {
      result[i] = numbers.computeIfAbsent(labels[i], label -> numbers.size());
    }
    return result;
  }
}
