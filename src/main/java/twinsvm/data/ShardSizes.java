package twinsvm.data;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import twinsvm.data.Shards.Numbered;
import twinsvm.math.Vectors;

/** How many rows each shard has, which is what it takes to draw a uniform sample from them. */
public final class ShardSizes implements Serializable {
  private static final long serialVersionUID = 1;

  /** Up to here the draw is that of a single machine, which takes memory for every row. */
  private static final int MAX_SHUFFLED_ROWS = 1_000_000;

  private final TreeMap<Long, Integer> sizes = new TreeMap<>();
  private @Nullable Rows layout;

  /** Finds them in a pass of its own. */
  public static ShardSizes of(Shards<RowShard> data) {
    return data.numbered()
        .run(
            new Pass<>(
                ShardSizes::new,
                (all, each) -> all.with(each.number(), each.shard().rows()),
                ShardSizes::plus));
  }

  /** Takes in the shard of this number. */
  public ShardSizes with(long number, Rows rows) {
    sizes.put(number, rows.size());
    layout = rows.select(new int[0]);
    return this;
  }

  /** Takes in other shards. */
  public ShardSizes plus(ShardSizes other) {
    sizes.putAll(other.sizes);
    layout = layout == null ? other.layout : layout;
    return this;
  }

  public long rows() {
    return sizes.values().stream().mapToLong(Integer::longValue).sum();
  }

  /** No rows, but the shards' width and centre. */
  public Rows layout() {
    return Objects.requireNonNull(layout);
  }

  /** Fetches so many distinct rows, in their order, from the shards that were counted. */
  public <D> RowShard sample(Shards<D> data, Pass.Task<D, RowShard> rows, int count, long seed) {
    Map<Long, int[]> wanted = byShard(places(rows(), count, seed));
    Pass<Numbered<D>, TreeMap<Long, ShardPart>> pass =
        new Pass<>(
            TreeMap::new,
            (found, each) -> {
              int[] own = wanted.get(each.number());
              if (own != null) {
                found.put(each.number(), ShardPart.of(rows.on(each.shard()), own));
              }
              return found;
            },
            (found, more) -> {
              found.putAll(more);
              return found;
            });
    return ShardPart.join(data.numbered().run(pass).values(), layout());
  }

  /** Distinct places among the rows, in rising order. */
  private static long[] places(long rows, int count, long seed) {
    return rows <= MAX_SHUFFLED_ROWS
        ? Arrays.stream(Vectors.sample((int) rows, count, seed)).asLongStream().toArray()
        : new SplittableRandom(seed).longs(0, rows).distinct().limit(count).sorted().toArray();
  }

  private Map<Long, int[]> byShard(long[] places) {
    Map<Long, int[]> wanted = new HashMap<>();
    long end = 0;
    int next = 0;
    for (Map.Entry<Long, Integer> shard : sizes.entrySet()) {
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
}
