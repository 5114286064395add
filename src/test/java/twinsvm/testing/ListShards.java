package twinsvm.testing;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import twinsvm.data.Pass;
import twinsvm.data.Pass.Task;
import twinsvm.data.Shards;
import weka.core.SerializedObject;

/**
 * Shards in this JVM that are as unkind as a cluster: tasks, totals and kept shards are serialised,
 * and nothing of a state lasts from pass to pass but its arrays.
 */
public record ListShards<B>(List<B> shards) implements Shards.Kept<B> {

  @Override
  public <T extends Serializable> T run(Pass<B, T> given) {
    Pass<B, T> pass = sent(given);
    T total = pass.zero().make();
    for (B shard : shards) {
      total = pass.merge().with(total, sent(pass.add().with(pass.zero().make(), shard)));
    }
    // A partition may be empty.
    return pass.merge().with(total, pass.zero().make());
  }

  @Override
  public <C> ListShards<C> map(Task<B, C> change) {
    return new ListShards<>(shards.stream().map(sent(change)::on).toList());
  }

  @Override
  public <C extends Serializable> Kept<C> keep(Task<B, C> change) {
    return new ListShards<>(map(change).shards.stream().map(ListShards::sent).toList());
  }

  @Override
  public Shards<Numbered<B>> numbered() {
    return new ListShards<>(
        IntStream.range(0, shards.size())
            .mapToObj(k -> new Numbered<>(3L * k, shards.get(k)))
            .toList());
  }

  @Override
  public <S extends State> Session<S> open(Task<B, S> start) {
    List<S> last = new ArrayList<>(map(start).shards);
    return new Session<>() {
      @Override
      public <T extends Serializable> T run(Pass<S, T> pass) {
        return restored().run(pass);
      }

      @Override
      public <T extends Serializable> T update(Pass<S, T> pass) {
        ListShards<S> states = restored();
        last.clear();
        last.addAll(states.shards);
        return states.run(pass);
      }

      private ListShards<S> restored() {
        List<S> fresh = shards.stream().map(start::on).toList();
        for (int k = 0; k < fresh.size(); k++) {
          double[][] from = last.get(k).arrays();
          double[][] to = fresh.get(k).arrays();
          for (int a = 0; a < from.length; a++) {
            System.arraycopy(from[a], 0, to[a], 0, to[a].length);
          }
        }
        return new ListShards<>(fresh);
      }

      @Override
      public void close() {}
    };
  }

  @Override
  public <P extends Serializable, R extends Serializable> List<R> regroup(
      int count, Task<B, Map<Integer, P>> split, Task<List<P>, R> finish) {
    List<Map<Integer, P>> parts = map(split).shards;
    return IntStream.range(0, count)
        .mapToObj(
            group ->
                parts.stream()
                    .filter(own -> own.containsKey(group))
                    .map(own -> sent(own.get(group)))
                    .toList())
        .map(own -> sent(sent(finish).on(own)))
        .toList();
  }

  @Override
  public long mostResultBytes() {
    return 1 << 20;
  }

  @Override
  public void close() {}

  @SuppressWarnings("unchecked")
  private static <T> T sent(T value) {
    try {
      return (T) new SerializedObject(value).getObject();
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }
}
