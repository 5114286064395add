package twinsvm.faults;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import twinsvm.bridge.report.CommandLine.Action;

/**
 * A thread that sees each time that its work asks whether to stop. So it can press Stop at an exact
 * point, and find the longest stretch in which Stop would go unheard. That is measured in the
 * thread's own processor time, which a busy machine does not stretch.
 */
final class Watched extends Thread {
  private static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();
  private static final OperatingSystemMXBean PROCESS =
      ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
  private static final long WORTH_A_TRACE = 200_000_000;

  private final Action work;
  private final long stopAtQuestion;
  private final long stopAtNanos;
  private final AtomicLong questions = new AtomicLong();
  private long lastRead = System.nanoTime();
  private long lastAsked;
  private long longestSilence;
  private String afterSilence = "";
  private Throwable failure;

  private Watched(Action work, long stopAtQuestion, long stopAtNanos) {
    this.work = work;
    this.stopAtQuestion = stopAtQuestion;
    this.stopAtNanos = stopAtNanos;
  }

  /** Runs the work to its end, or until the question or the processor time given. */
  static Watched run(Action work, long stopAtQuestion, double stopAtSeconds)
      throws InterruptedException {
    Watched thread = new Watched(work, stopAtQuestion, (long) (stopAtSeconds * 1e9));
    long start = PROCESS.getProcessCpuTime();
    thread.start();
    while (thread.isAlive()) {
      thread.join(20);
      // A search leaves the work to threads of its own, while this one waits and asks nothing.
      if (thread.getState() == State.WAITING
          && PROCESS.getProcessCpuTime() - start > 3e9 * stopAtSeconds) {
        thread.interrupt();
      }
    }
    return thread;
  }

  static Watched run(Action work) throws InterruptedException {
    return run(work, Long.MAX_VALUE, Double.POSITIVE_INFINITY);
  }

  /**
   * Whether a thread is still at the package's work, after time enough to ask its next question.
   */
  static boolean anyWorkerIsBusy() throws InterruptedException {
    for (int pause = 0; pause < 1000; pause++) {
      if (getAllStackTraces().values().stream()
          .flatMap(Arrays::stream)
          .noneMatch(
              frame -> frame.getClassName().matches("twinsvm\\.(math\\.Workers|bridge\\.).*"))) {
        return false;
      }
      sleep(10);
    }
    return true;
  }

  @Override
  public void run() {
    try {
      work.run();
    } catch (Exception | OutOfMemoryError | AssertionError e) {
      failure = e;
    }
    endSilence();
  }

  @Override
  public boolean isInterrupted() {
    boolean own = currentThread() == this;
    // Reading the processor clock is dear, and a short silence does not matter.
    if (own && System.nanoTime() - lastRead > 2_000_000) {
      lastRead = System.nanoTime();
      endSilence();
    }
    if (questions.incrementAndGet() == stopAtQuestion || (own && lastAsked > stopAtNanos)) {
      interrupt();
    }
    return super.isInterrupted();
  }

  private void endSilence() {
    long now = CLOCK.getCurrentThreadCpuTime();
    if (now - lastAsked > Math.max(longestSilence, WORTH_A_TRACE)) {
      afterSilence =
          Arrays.stream(getStackTrace())
              .skip(4)
              .limit(6)
              .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
              .collect(Collectors.joining(" < "));
    }
    longestSilence = Math.max(longestSilence, now - lastAsked);
    lastAsked = now;
  }

  long questions() {
    return questions.get();
  }

  double seconds() {
    return lastAsked / 1e9;
  }

  double longestSilence() {
    return longestSilence / 1e9;
  }

  /** Where the longest silence ended. */
  String afterSilence() {
    return afterSilence;
  }

  /** What the work threw, or null. */
  Throwable failure() {
    return failure;
  }
}
