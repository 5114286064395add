package twinsvm.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;
import scala.Tuple2;
import twinsvm.data.Pass.Task;
import twinsvm.data.Shards.Numbered;

/** Brings the parts of each group to a task of its own, and collects the tasks' results. */
final class Shuffle {
  private Shuffle() {}

  /** A part, and the number of the shard that it came from. */
  private record Sent<P>(long shard, P part) implements Serializable {
    private static final long serialVersionUID = 1;
  }

  /** Group k is partition k. Its parts are put in order, so a repeated task gives the same. */
  static <P, R> List<R> run(
      JavaRDD<Numbered<Map<Integer, P>>> parts,
      int groups,
      Broadcast<JavaSerialised<Task<List<P>, R>>> finish) {
    JavaRDD<JavaSerialised<R>> results =
        parts
            .flatMapToPair(Shuffle::addressed)
            .partitionBy(new HashPartitioner(groups))
            .values()
            .mapPartitions(
                arrived ->
                    List.of(new JavaSerialised<>(finish.value().contents.on(inOrder(arrived))))
                        .iterator());
    return Failures.worded(results::collect).stream().map(result -> result.contents).toList();
  }

  private static <P> Iterator<Tuple2<Integer, JavaSerialised<Sent<P>>>> addressed(
      Numbered<Map<Integer, P>> parts) {
    return parts.shard().entrySet().stream()
        .map(
            part ->
                new Tuple2<>(
                    part.getKey(),
                    new JavaSerialised<>(new Sent<>(parts.number(), part.getValue()))))
        .iterator();
  }

  private static <P> List<P> inOrder(Iterator<JavaSerialised<Sent<P>>> arrived) {
    Map<Long, P> byShard = new TreeMap<>();
    arrived.forEachRemaining(each -> byShard.put(each.contents.shard, each.contents.part));
    return new ArrayList<>(byShard.values());
  }
}
