package twinsvm.math;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The daemon threads behind {@link Workers}, which end after a minute without work. Waking a thread
 * takes as long as a short loop does, so one that has just finished stays awake for a moment.
 */
final class Pool {
  private static final long AWAKE_NANOS = 300_000;
  private static final Executor THREADS = Executors.newCachedThreadPool(Pool::daemon);
  private static final Runnable WAITING = () -> {};

  /** Null while no thread waits, then WAITING, and then the task handed to it. */
  private static final AtomicReference<@Nullable Runnable> HANDOVER = new AtomicReference<>();

  private Pool() {}

  static void execute(Runnable task) {
    if (!HANDOVER.compareAndSet(WAITING, task)) {
      THREADS.execute(() -> serve(task));
    }
  }

  /** Waits a moment for a condition without giving up the processor. */
  static void linger(BooleanSupplier condition) {
    long start = System.nanoTime();
    while (!condition.getAsBoolean() && System.nanoTime() - start < AWAKE_NANOS) {
      Thread.onSpinWait();
    }
  }

  private static void serve(Runnable first) {
    Runnable task = first;
    while (task != null && !WAITING.equals(task)) {
      task.run();
      if (!HANDOVER.compareAndSet(null, WAITING)) {
        return;
      }
      linger(() -> !WAITING.equals(HANDOVER.get()));
      task = HANDOVER.getAndSet(null);
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "twinSVM worker");
    thread.setDaemon(true);
    return thread;
  }
}
