package twinsvm.spark;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import twinsvm.data.Pass;
import twinsvm.data.Shards.State;

/**
 * The states of one partition's shards. The first ones are held whole while memory allows. The rest
 * are made afresh in each pass, and their arrays wait on disk.
 */
final class PartitionStates<S extends State> implements AutoCloseable {
  /** Spark takes up to 60 % of the heap for its cache, and tasks need room too. */
  private static final AtomicLong FREE_BYTES = new AtomicLong(Runtime.getRuntime().maxMemory() / 4);

  private final List<S> held = new ArrayList<>();
  private final ArrayFile spilled = new ArrayFile();
  private long heldBytes;
  private boolean started;
  private boolean holdsAll = true;
  private int updates;

  /** How many passes have changed these states. */
  int updates() {
    return updates;
  }

  /** Repeats the passes that these states have missed, and then runs one more. */
  <T extends Serializable> T visit(
      Iterator<Supplier<S>> fresh, List<Pass<S, ?>> missed, Pass<S, T> pass, boolean changes)
      throws IOException {
    T total = pass.zero().make();
    for (S state : held) {
      total = add(total, state, missed, pass);
    }
    // Once every state is held, the rows need not be fetched.
    boolean needsRows = !(started && holdsAll);
    for (int k = 0; needsRows && k < held.size(); k++) {
      fresh.next();
    }
    long position = 0;
    while (needsRows && fresh.hasNext()) {
      S state = fresh.next().get();
      if (started) {
        spilled.read(position, state.arrays());
      }
      total = add(total, state, missed, pass);
      holdsAll = holdsAll && hold(state);
      if (!holdsAll) {
        if (changes || !started || !missed.isEmpty()) {
          spilled.write(position, state.arrays());
        }
        position += ArrayFile.bytes(state.arrays());
      }
    }
    started = true;
    updates += missed.size() + (changes ? 1 : 0);
    return total;
  }

  private <T extends Serializable> T add(
      T total, S state, List<Pass<S, ?>> missed, Pass<S, T> pass) {
    missed.forEach(earlier -> repeat(earlier, state));
    return pass.add().with(total, state);
  }

  private boolean hold(S state) {
    long bytes = state.bytes();
    if (FREE_BYTES.getAndUpdate(free -> free >= bytes ? free - bytes : free) < bytes) {
      return false;
    }
    heldBytes += bytes;
    return held.add(state);
  }

  private static <S, T extends Serializable> void repeat(Pass<S, T> pass, S state) {
    pass.add().with(pass.zero().make(), state);
  }

  @Override
  public void close() {
    FREE_BYTES.addAndGet(heldBytes);
    heldBytes = 0;
    spilled.close();
  }
}
