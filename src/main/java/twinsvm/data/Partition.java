package twinsvm.data;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lists the members of numbered groups. */
public final class Partition {
  private Partition() {}

  /** For each number, in the order of first occurrence, the rising indices at which it occurs. */
  public static Map<Integer, int[]> of(int[] numbers) {
    Map<Integer, int[]> members = new LinkedHashMap<>();
    IntStream.range(0, numbers.length)
        .boxed()
        .collect(Collectors.groupingBy(i -> numbers[i], LinkedHashMap::new, Collectors.toList()))
        .forEach((number, list) -> members.put(number, list.stream().mapToInt(i -> i).toArray()));
    return members;
  }
}
