package twinsvm.selection.tuning;

import java.util.concurrent.atomic.AtomicInteger;
import twinsvm.solver.Progress;

/** Counts the fits of a search from any thread, and shows them beside those planned. */
public final class FitCount {
  private final Progress progress;
  private final AtomicInteger done = new AtomicInteger();

  /** The last fit, on all rows, is always planned. */
  private final AtomicInteger planned = new AtomicInteger(1);

  public FitCount(Progress progress) {
    this.progress = progress;
  }

  public void plan(int more) {
    planned.addAndGet(more);
  }

  public void addOne() {
    done.incrementAndGet();
    show();
  }

  /** For work that is no fit. */
  public Progress progress() {
    return progress;
  }

  public void show() {
    progress.report(() -> done.get() + " of " + planned.get() + " fits done");
  }

  public int done() {
    return done.get();
  }
}
