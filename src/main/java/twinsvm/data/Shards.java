package twinsvm.data;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import twinsvm.data.Pass.Task;

/**
 * Shards of rows that are held elsewhere. This is all that the core asks of a cluster. Whatever it
 * sends there gives the same result each time, so lost work may simply be done again.
 */
public interface Shards<B> extends Sums<B> {

  /** What a function makes of each shard, computed anew in each pass. */
  <C> Shards<C> map(Task<B, C> change);

  /** The same, but computed once and kept until it is closed. */
  <C extends Serializable> Kept<C> keep(Task<B, C> change);

  /** Each shard with its number. */
  Shards<Numbered<B>> numbered();

  /** Starts a state beside each shard, which passes may change. */
  <S extends State> Session<S> open(Task<B, S> start);

  /**
   * One shuffle. Each shard gives parts to some of the groups 0 to count - 1, and a task of its own
   * turns each group's parts, in the order of the shards, into a result.
   */
  <P extends Serializable, R extends Serializable> List<R> regroup(
      int count, Task<B, Map<Integer, P>> split, Task<List<P>, R> finish);

  /** The most bytes of results that this JVM can collect and use. */
  long mostResultBytes();

  /** Numbers rise with the order of the rows, but may have gaps. */
  record Numbered<B>(long number, B shard) {}

  /** Shards that take up memory or disk. */
  interface Kept<B> extends Shards<B>, AutoCloseable {
    @Override
    void close();
  }

  /** What a solver remembers about the rows of a shard. */
  interface State {

    /** About how much memory it holds on to, the rows included. */
    long bytes();

    /** All that passes change. Filling the arrays of a fresh state with these restores this one. */
    double[][] arrays();
  }

  /** The states of all the shards. A pass that is merely run must leave them unchanged. */
  interface Session<S> extends Sums<S>, AutoCloseable {

    /** Runs a pass that changes the states. */
    <T extends Serializable> T update(Pass<S, T> pass);

    @Override
    void close();
  }
}
