package twinsvm.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.apache.spark.broadcast.Broadcast;
import twinsvm.data.Pass;
import twinsvm.data.Shards.Session;
import twinsvm.data.Shards.State;

/**
 * States that stay on the executors from pass to pass. The driver keeps a log of the passes that
 * changed them, from which an executor rebuilds any state that it has lost or never had.
 */
final class StateSession<S extends State> implements Session<S> {
  private final UUID id = UUID.randomUUID();
  private final SparkShards<?, S> fresh;
  private final List<Broadcast<? extends JavaSerialised<? extends Pass<S, ?>>>> log =
      new ArrayList<>();

  StateSession(SparkShards<?, S> fresh) {
    this.fresh = fresh;
  }

  @Override
  public <T extends Serializable> T run(Pass<S, T> pass) {
    Broadcast<JavaSerialised<Pass<S, T>>> sent = fresh.broadcast(pass);
    try {
      return visit(sent, false);
    } finally {
      sent.destroy(false);
    }
  }

  @Override
  public <T extends Serializable> T update(Pass<S, T> pass) {
    Broadcast<JavaSerialised<Pass<S, T>>> sent = fresh.broadcast(pass);
    T total = visit(sent, true);
    log.add(sent);
    return total;
  }

  private <T extends Serializable> T visit(
      Broadcast<JavaSerialised<Pass<S, T>>> pass, boolean changes) {
    UUID session = id;
    List<Broadcast<? extends JavaSerialised<? extends Pass<S, ?>>>> earlier = List.copyOf(log);
    return fresh.aggregate(
        pass,
        (partition, shards) ->
            ExecutorCache.<S, T>use(
                session,
                partition,
                earlier.size(),
                states -> {
                  List<Pass<S, ?>> missed = new ArrayList<>();
                  earlier
                      .listIterator(states.updates())
                      .forEachRemaining(sent -> missed.add(sent.value().contents));
                  return states.visit(shards, missed, pass.value().contents, changes);
                }));
  }

  @Override
  public void close() {
    UUID session = id;
    Broadcast<JavaSerialised<Pass<S, double[]>>> nothing =
        fresh.broadcast(Pass.sum(s -> new double[0]));
    try {
      fresh.aggregate(
          nothing,
          (partition, shards) -> {
            ExecutorCache.clear(session);
            return new double[0];
          });
    } finally {
      nothing.destroy(false);
      log.forEach(sent -> sent.destroy(false));
    }
  }
}
