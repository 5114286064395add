package twinsvm.math;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The threads of one training or prediction call. Loops may nest: an inner loop gets whichever
 * threads are idle. Callers split work in a fixed way, so results never depend on the thread count.
 */
public final class Workers {

  private final BooleanSupplier interrupted;
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private final int threads;
  private final AtomicInteger idle;

  /** Interrupting the calling thread stops all the work. A count of 0 means every core. */
  public Workers(int threads) {
    this(threads, Thread.currentThread()::isInterrupted);
  }

  private Workers(int threads, BooleanSupplier interrupted) {
    this.interrupted = interrupted;
    this.threads = threads > 0 ? threads : Runtime.getRuntime().availableProcessors();
    this.idle = new AtomicInteger(this.threads - 1);
  }

  /** No thread but whichever calls, and no interrupts: for short work on a block of rows. */
  public static Workers unattended() {
    return new Workers(1, () -> false);
  }

  public int threads() {
    return threads;
  }

  /** Throws {@link CancellationException} after an interrupt. Every long loop calls this. */
  public void checkStop() {
    if (interrupted.getAsBoolean() || failure.get() != null) {
      throw new CancellationException("Stopped");
    }
  }

  /** Runs tasks 0 to count - 1 and returns when all have ended. */
  public void forEach(int count, IntConsumer task) {
    AtomicInteger next = new AtomicInteger();
    List<Helper> helpers = new ArrayList<>();
    try {
      for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
        for (int left = count - next.get(); left > 0 && claimThread(); left--) {
          helpers.add(new Helper(() -> help(next, count, task)));
        }
        checkStop();
        task.accept(i);
      }
    } catch (RuntimeException | Error e) {
      failure.compareAndSet(null, e);
    } finally {
      await(helpers);
    }
    Throwable first = failure.get();
    if (first instanceof Error error) {
      throw error;
    }
    if (first instanceof RuntimeException exception) {
      throw exception;
    }
  }

  /** The tasks' results, in the order of the tasks. */
  public <T> List<T> map(int count, IntFunction<T> task) {
    AtomicReferenceArray<T> slots = new AtomicReferenceArray<>(count);
    forEach(count, i -> slots.set(i, task.apply(i)));
    List<T> results = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      results.add(slots.get(i));
    }
    return results;
  }

  /** Cuts 0 to size - 1 into consecutive ranges of the given length and runs them. */
  public void forRanges(int size, int length, Range task) {
    forEach(pieces(size, length), i -> task.run(i * length, Math.min(size, (i + 1) * length)));
  }

  /** Adds up one vector of the given width per range, always in the same order. */
  public double[] sumRanges(int size, int length, int width, RangeSum task) {
    double[][] parts = new double[pieces(size, length)][width];
    forRanges(size, length, (from, to) -> task.add(from, to, parts[from / length]));
    double[] total = new double[width];
    for (double[] part : parts) {
      Vectors.addScaled(total, 1, part);
    }
    return total;
  }

  /** How many ranges of the given length cover the size. */
  public static int pieces(int size, int length) {
    return (size + length - 1) / length;
  }

  private boolean claimThread() {
    int free = idle.get();
    return free > 0 && idle.compareAndSet(free, free - 1);
  }

  private void help(AtomicInteger next, int count, IntConsumer task) {
    try {
      for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
        checkStop();
        task.accept(i);
      }
    } catch (RuntimeException | Error e) {
      failure.compareAndSet(null, e);
    } finally {
      idle.incrementAndGet();
    }
  }

  private void await(List<Helper> helpers) {
    if (!helpers.isEmpty()) {
      // A waiting thread lends its place to the inner loops of those still working.
      idle.incrementAndGet();
      for (Helper helper : helpers) {
        if (helper.taken.compareAndSet(false, true)) {
          idle.incrementAndGet();
        } else {
          Pool.linger(helper.done::isDone);
          awaitOrStop(helper.done);
        }
      }
      idle.decrementAndGet();
    }
  }

  /** Java clears the interrupt of a waiting thread, so the helpers must hear of it another way. */
  private void awaitOrStop(CompletableFuture<Void> helper) {
    try {
      helper.get();
    } catch (InterruptedException e) {
      failure.compareAndSet(null, new CancellationException("Stopped"));
      helper.join();
      Thread.currentThread().interrupt();
    } catch (ExecutionException e) {
      failure.compareAndSet(null, e.getCause());
    }
  }

  /** Waking a thread can outlast a short loop, so the caller may take back work not yet begun. */
  private static final class Helper {
    final AtomicBoolean taken = new AtomicBoolean();
    final CompletableFuture<Void> done;

    Helper(Runnable work) {
      done =
          CompletableFuture.runAsync(
              () -> {
                if (taken.compareAndSet(false, true)) {
                  work.run();
                }
              },
              Pool::execute);
    }
  }

  /** Work on the indices from (inclusive) to (exclusive). */
  public interface Range {
    void run(int from, int to);
  }

  /** Work on a range that adds its result to a vector of its own. */
  public interface RangeSum {
    void add(int from, int to, double[] sum);
  }
}
