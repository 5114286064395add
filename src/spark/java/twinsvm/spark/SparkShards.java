package twinsvm.spark;

import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function2;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.storage.StorageLevel;
import twinsvm.data.Pass;
import twinsvm.data.Pass.Task;
import twinsvm.data.Shards;

/**
 * Shards in a cached RDD. A pass is one broadcast and one treeAggregate.
 *
 * @param <A> what is stored
 * @param <B> what a pass sees of it
 */
final class SparkShards<A, B> implements Shards.Kept<B> {
  private final JavaRDD<JavaSerialised<A>> stored;

  /** It may be large, as with landmarks, and so is sent once for all the passes. */
  private final Broadcast<JavaSerialised<Task<Numbered<A>, B>>> view;

  /** Works out the total of one partition. A shard is made only if it is asked for. */
  interface Visit<B, T> extends Serializable {
    T total(int partition, Iterator<Supplier<B>> shards);
  }

  private SparkShards(JavaRDD<JavaSerialised<A>> stored, Task<Numbered<A>, B> view) {
    this.stored = stored;
    this.view = broadcast(view);
  }

  /** Keeps the shards in memory, and on disk where they do not fit. */
  static <A extends Serializable> SparkShards<A, A> keeping(JavaRDD<JavaSerialised<A>> shards) {
    return new SparkShards<>(shards.persist(StorageLevel.MEMORY_AND_DISK()), Numbered::shard);
  }

  @Override
  public <T extends Serializable> T run(Pass<B, T> pass) {
    Broadcast<JavaSerialised<Pass<B, T>>> sent = broadcast(pass);
    try {
      return aggregate(
          sent,
          (partition, shards) -> {
            Pass<B, T> own = sent.value().contents;
            T total = own.zero().make();
            while (shards.hasNext()) {
              total = own.add().with(total, shards.next().get());
            }
            return total;
          });
    } finally {
      sent.destroy(false);
    }
  }

  @Override
  public <C> SparkShards<A, C> map(Task<B, C> change) {
    Task<Numbered<A>, B> first = view.value().contents;
    return new SparkShards<>(stored, each -> change.on(first.on(each)));
  }

  @Override
  public Shards<Numbered<B>> numbered() {
    Task<Numbered<A>, B> first = view.value().contents;
    return new SparkShards<>(stored, each -> new Numbered<>(each.number(), first.on(each)));
  }

  @Override
  public <C extends Serializable> Kept<C> keep(Task<B, C> change) {
    Broadcast<JavaSerialised<Task<Numbered<A>, C>>> made = map(change).view;
    return keeping(
        stored.mapPartitionsWithIndex(
            (partition, parcels) ->
                numbering(
                    partition,
                    parcels,
                    (number, shard) ->
                        JavaSerialised.kept(
                            made.value().contents.on(new Numbered<>(number, shard)))),
            true));
  }

  @Override
  public <S extends State> Session<S> open(Task<B, S> start) {
    return new StateSession<>(map(start));
  }

  @Override
  public <P extends Serializable, R extends Serializable> List<R> regroup(
      int count, Task<B, Map<Integer, P>> split, Task<List<P>, R> finish) {
    Broadcast<JavaSerialised<Task<Numbered<A>, Map<Integer, P>>>> parts = map(split).view;
    Broadcast<JavaSerialised<Task<List<P>, R>>> task = broadcast(finish);
    try {
      return Shuffle.run(
          stored.mapPartitionsWithIndex(
              (partition, parcels) ->
                  numbering(
                      partition,
                      parcels,
                      (number, shard) ->
                          new Numbered<>(
                              number, parts.value().contents.on(new Numbered<>(number, shard)))),
              false),
          count,
          task);
    } finally {
      parts.destroy(false);
      task.destroy(false);
    }
  }

  /** The driver also holds the results as they arrive, and later a copy to broadcast. */
  @Override
  public long mostResultBytes() {
    long allowed = stored.context().getConf().getSizeAsBytes("spark.driver.maxResultSize", "1g");
    return Math.min(Runtime.getRuntime().maxMemory() / 4, allowed > 0 ? allowed : Long.MAX_VALUE);
  }

  @Override
  public void close() {
    stored.unpersist(false);
  }

  <T> Broadcast<JavaSerialised<T>> broadcast(T value) {
    return JavaSparkContext.fromSparkContext(stored.context())
        .broadcast(new JavaSerialised<>(value));
  }

  /** Visits every partition, and merges their totals as the pass says. */
  <T extends Serializable> T aggregate(
      Broadcast<JavaSerialised<Pass<B, T>>> pass, Visit<B, T> visit) {
    Broadcast<JavaSerialised<Task<Numbered<A>, B>>> seen = view;
    int partitions = stored.getNumPartitions();
    JavaRDD<JavaSerialised<Partials<T>>> totals =
        stored.mapPartitionsWithIndex(
            (partition, parcels) -> {
              Iterator<Supplier<B>> shards =
                  numbering(
                      partition,
                      parcels,
                      (number, shard) ->
                          () -> seen.value().contents.on(new Numbered<>(number, shard)));
              T total = visit.total(partition, shards);
              return List.of(
                      new JavaSerialised<>(new Partials<T>(partitions).with(partition, total)))
                  .iterator();
            },
            true);
    Partials<T> none = new Partials<>(partitions);
    Function2<JavaSerialised<Partials<T>>, JavaSerialised<Partials<T>>, JavaSerialised<Partials<T>>>
        join =
            (a, b) ->
                new JavaSerialised<>(a.contents.plus(b.contents, pass.value().contents.merge()));
    Partials<T> all =
        Failures.worded(
                () -> totals.treeAggregate(new JavaSerialised<>(none), join, join, none.depth()))
            .contents;
    return all.total(pass.value().contents.zero().make(), pass.value().contents.merge());
  }

  private static <A, R> Iterator<R> numbering(
      int partition, Iterator<JavaSerialised<A>> parcels, BiFunction<Long, A, R> change) {
    return new Iterator<>() {
      private long number = (long) partition << 32;

      @Override
      public boolean hasNext() {
        return parcels.hasNext();
      }

      @Override
      public R next() {
        return change.apply(number++, parcels.next().contents);
      }
    };
  }
}
