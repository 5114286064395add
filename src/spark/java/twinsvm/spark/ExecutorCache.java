package twinsvm.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import twinsvm.data.Shards.State;

/** Where an executor keeps states between tasks. Losing any of them costs only time. */
final class ExecutorCache {
  /** The end of a session reaches only executors that get a task. The others go by age. */
  private static final long LONGEST_IDLE_NANOS = TimeUnit.MINUTES.toNanos(30);

  private static final Map<Place, Item> ITEMS = new ConcurrentHashMap<>();

  private record Place(UUID session, int partition) {}

  private record Item(PartitionStates<?> states, long lastUsed) {}

  /** Work on the states of a partition. */
  interface Use<S extends State, T> {
    T on(PartitionStates<S> states) throws IOException;
  }

  private ExecutorCache() {}

  /**
   * Lends out a partition's states, which have had at most this many updates. They come back only
   * if the work succeeds, so a second attempt never finds them half changed.
   */
  static <S extends State, T> T use(UUID session, int partition, int updates, Use<S, T> work) {
    discard((place, item) -> System.nanoTime() - item.lastUsed > LONGEST_IDLE_NANOS);
    Place place = new Place(session, partition);
    PartitionStates<S> states = take(place, updates);
    boolean whole = false;
    try {
      T result = work.on(states);
      whole = true;
      close(ITEMS.put(place, new Item(states, System.nanoTime())));
      return result;
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot keep the solver's state in java.io.tmpdir", e);
    } finally {
      if (!whole) {
        states.close();
      }
    }
  }

  static void clear(UUID session) {
    discard((place, item) -> place.session.equals(session));
  }

  static boolean isEmpty() {
    return ITEMS.isEmpty();
  }

  // A session has states of one type.
  @SuppressWarnings("unchecked")
  private static <S extends State> PartitionStates<S> take(Place place, int updates) {
    Item item = ITEMS.remove(place);
    if (item != null && item.states.updates() <= updates) {
      return (PartitionStates<S>) item.states;
    }
    close(item);
    return new PartitionStates<>();
  }

  private static void discard(BiPredicate<Place, Item> unwanted) {
    ITEMS.forEach(
        (place, item) -> {
          if (unwanted.test(place, item) && ITEMS.remove(place, item)) {
            close(item);
          }
        });
  }

  private static void close(@Nullable Item item) {
    if (item != null) {
      item.states.close();
    }
  }
}
