package twinsvm.data;

import java.io.Serializable;
import twinsvm.math.Vectors;

/**
 * One visit to every shard of rows, which adds them up to a total. It may run on other machines, so
 * it must be serialisable with all that it captures.
 *
 * @param zero makes a fresh, empty total
 * @param add takes a shard into a total, which it may change
 * @param merge joins two totals, and may change the first
 */
public record Pass<B, T extends Serializable>(Zero<T> zero, Fold<T, B> add, Fold<T, T> merge)
    implements Serializable {
  private static final long serialVersionUID = 1;

  /** A function that can travel to the shards. */
  public interface Task<A, R> extends Serializable {
    R on(A argument);
  }

  /** Makes an empty total. */
  public interface Zero<T> extends Serializable {
    T make();
  }

  /** Takes something more into a total. */
  public interface Fold<T, A> extends Serializable {
    T with(T total, A more);
  }

  /** Merges the result of each shard. */
  public static <B, T extends Serializable> Pass<B, T> of(
      Zero<T> zero, Task<B, T> each, Fold<T, T> merge) {
    return new Pass<>(zero, (total, shard) -> merge.with(total, each.on(shard)), merge);
  }

  /** Adds up one vector per shard. */
  public static <B> Pass<B, double[]> sum(Task<B, double[]> each) {
    return of(() -> new double[0], each, Pass::plus);
  }

  /** Adds a vector to another, in place. An empty one stands for zeros of any length. */
  public static double[] plus(double[] total, double[] more) {
    if (total.length == 0) {
      return more;
    }
    Vectors.addScaled(total, 1, more);
    return total;
  }
}
