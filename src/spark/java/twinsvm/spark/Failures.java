package twinsvm.spark;

import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;

/** Spark buries an executor's message under its own. This brings ours back to the top. */
final class Failures {
  private Failures() {}

  /** Runs a Spark action, which throws checked exceptions without declaring them. */
  static <T> T worded(Callable<T> action) {
    try {
      return action.call();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Stopped");
    } catch (Exception e) {
      Throwable root = e;
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause.getClass() == IllegalArgumentException.class) {
          throw new IllegalArgumentException(cause.getMessage(), e);
        }
        root = cause;
      }
      throw new IllegalStateException("Spark failed: " + root, e);
    }
  }
}
