package twinsvm.spark;

import java.io.Serializable;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import twinsvm.data.Pass.Fold;

/**
 * The totals of some partitions on their way up the tree. Spark joins results as they arrive, which
 * would let timing change the rounding. So they wait until their branch is whole, and are then
 * added in order.
 */
final class Partials<T> implements Serializable {
  private static final long serialVersionUID = 1;

  /** Up to this many totals go straight to the driver, which spares a shuffle. */
  private static final int MOST_DIRECT = 16;

  private final int partitions;
  private final TreeMap<Integer, T> byPartition = new TreeMap<>();
  private final TreeMap<Integer, T> byBranch = new TreeMap<>();

  Partials(int partitions) {
    this.partitions = partitions;
  }

  Partials<T> with(int partition, T total) {
    byPartition.put(partition, total);
    return this;
  }

  int depth() {
    return partitions <= MOST_DIRECT ? 1 : 2;
  }

  /** The branches are those of treeAggregate. Any others would only send more bytes. */
  private int branches() {
    return depth() == 1 ? 1 : partitions / (int) Math.ceil(Math.sqrt(partitions));
  }

  Partials<T> plus(Partials<T> other, Fold<T, T> merge) {
    byPartition.putAll(other.byPartition);
    byBranch.putAll(other.byBranch);
    for (int partition : other.byPartition.keySet()) {
      int branch = partition % branches();
      List<Integer> members =
          IntStream.iterate(branch, p -> p < partitions, p -> p + branches()).boxed().toList();
      if (byPartition.keySet().containsAll(members)) {
        byBranch.put(
            branch, members.stream().map(byPartition::remove).reduce(merge::with).orElseThrow());
      }
    }
    return this;
  }

  T total(T zero, Fold<T, T> merge) {
    return byBranch.values().stream().reduce(merge::with).orElse(zero);
  }
}
