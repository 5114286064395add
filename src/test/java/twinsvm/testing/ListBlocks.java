package twinsvm.testing;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import twinsvm.data.Blocks;
import twinsvm.data.Pass;
import twinsvm.data.Pass.Task;
import weka.core.SerializedObject;

/**
 * Blocks in this JVM that are as unkind as a cluster: tasks, totals and kept blocks are serialised,
 * and nothing of a state lasts from pass to pass but its arrays.
 */
public record ListBlocks<B>(List<B> blocks) implements Blocks.Kept<B> {

  @Override
  public <T extends Serializable> T run(Pass<B, T> given) {
    Pass<B, T> pass = sent(given);
    T total = pass.zero().make();
    for (B block : blocks) {
      total = pass.merge().with(total, sent(pass.add().with(pass.zero().make(), block)));
    }
    // A partition may be empty.
    return pass.merge().with(total, pass.zero().make());
  }

  @Override
  public <C> ListBlocks<C> map(Task<B, C> change) {
    return new ListBlocks<>(blocks.stream().map(sent(change)::on).toList());
  }

  @Override
  public <C extends Serializable> Kept<C> keep(Task<B, C> change) {
    return new ListBlocks<>(map(change).blocks.stream().map(ListBlocks::sent).toList());
  }

  @Override
  public Blocks<Numbered<B>> numbered() {
    return new ListBlocks<>(
        IntStream.range(0, blocks.size())
            .mapToObj(k -> new Numbered<>(3L * k, blocks.get(k)))
            .toList());
  }

  @Override
  public <S extends State> Session<S> open(Task<B, S> start) {
    List<S> last = new ArrayList<>(map(start).blocks);
    return new Session<>() {
      @Override
      public <T extends Serializable> T run(Pass<S, T> pass) {
        return restored().run(pass);
      }

      @Override
      public <T extends Serializable> T update(Pass<S, T> pass) {
        ListBlocks<S> states = restored();
        last.clear();
        last.addAll(states.blocks);
        return states.run(pass);
      }

      private ListBlocks<S> restored() {
        List<S> fresh = blocks.stream().map(start::on).toList();
        for (int k = 0; k < fresh.size(); k++) {
          double[][] from = last.get(k).arrays();
          double[][] to = fresh.get(k).arrays();
          for (int a = 0; a < from.length; a++) {
            System.arraycopy(from[a], 0, to[a], 0, to[a].length);
          }
        }
        return new ListBlocks<>(fresh);
      }

      @Override
      public void close() {}
    };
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
