package twinsvm.solver.distributed;

import java.io.Serializable;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import twinsvm.data.Pass;
import twinsvm.data.Rows;
import twinsvm.data.Shards;
import twinsvm.data.Shards.Numbered;
import twinsvm.data.WeightedRows;
import twinsvm.kernel.features.Features;
import twinsvm.math.Vectors;
import twinsvm.solver.dispatch.Space;
import twinsvm.solver.dispatch.Workspace;

/** Draws landmarks from shards. They are the only rows that ever leave their shard. */
final class DistributedLandmarks {
  /** Up to here the draw is that of a single machine, which takes memory for every row. */
  private static final int MAX_SHUFFLED_ROWS = 1_000_000;

  /** A model keeps a row once for all its planes if they share the array. */
  private final Map<Entries, double[]> seen = new HashMap<>();

  private record Entries(DoubleBuffer values, IntBuffer indices) {}

  private record Landmark(double[] values, int[] indices, double weight) implements Serializable {
    private static final long serialVersionUID = 1;
  }

  /** The features that landmarks from these shards span. */
  <D extends WeightedRows> Features draw(
      Space space, Shards<D> data, ShardSummary summary, Workspace work) {
    int count = work.landmarks().count(summary.rows(), space.solves());
    long[] places = places(summary.rows(), count, work.settings().seed());
    List<Landmark> drawn = fetch(data, byShard(places, summary));
    Rows rows =
        summary
            .layout()
            .like(
                drawn.stream().map(this::shared).toArray(double[][]::new),
                drawn.stream().map(Landmark::indices).toArray(int[][]::new));
    double[] weights = drawn.stream().mapToDouble(Landmark::weight).toArray();
    return space.spannedBy(rows, weights, summary.weight, work);
  }

  /** Distinct places among the rows, in rising order. */
  static long[] places(long rows, int count, long seed) {
    return rows <= MAX_SHUFFLED_ROWS
        ? Arrays.stream(Vectors.sample((int) rows, count, seed)).asLongStream().toArray()
        : new SplittableRandom(seed).longs(0, rows).distinct().limit(count).sorted().toArray();
  }

  private static Map<Long, int[]> byShard(long[] places, ShardSummary summary) {
    Map<Long, int[]> wanted = new HashMap<>();
    long end = 0;
    int next = 0;
    for (Map.Entry<Long, Integer> shard : summary.sizes.entrySet()) {
      long start = end;
      int first = next;
      end += shard.getValue();
      while (next < places.length && places[next] < end) {
        next++;
      }
      if (next > first) {
        int[] own = Arrays.stream(places, first, next).mapToInt(at -> (int) (at - start)).toArray();
        wanted.put(shard.getKey(), own);
      }
    }
    return wanted;
  }

  private static <D extends WeightedRows> List<Landmark> fetch(
      Shards<D> data, Map<Long, int[]> wanted) {
    Pass<Numbered<D>, TreeMap<Long, List<Landmark>>> pass =
        new Pass<>(
            TreeMap::new,
            (found, each) -> {
              int[] own = wanted.get(each.number());
              if (own != null) {
                found.put(each.number(), pick(each.shard(), own));
              }
              return found;
            },
            (found, more) -> {
              found.putAll(more);
              return found;
            });
    return data.numbered().run(pass).values().stream().flatMap(List::stream).toList();
  }

  private static List<Landmark> pick(WeightedRows shard, int[] which) {
    Rows rows = shard.rows();
    return Arrays.stream(which)
        .mapToObj(i -> new Landmark(rows.values(i), rows.indices(i), shard.weights()[i]))
        .toList();
  }

  private double[] shared(Landmark row) {
    Entries entries = new Entries(DoubleBuffer.wrap(row.values), IntBuffer.wrap(row.indices));
    return seen.computeIfAbsent(entries, unused -> row.values);
  }
}
