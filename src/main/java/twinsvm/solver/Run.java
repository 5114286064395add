package twinsvm.solver;

import java.util.Locale;
import java.util.SplittableRandom;
import twinsvm.math.Workers;

/** What every solver is given beside its problem. */
public record Run(Accuracy accuracy, long seed, Workers workers, Progress listener) {

  /** The same run, in which every solver stops at this gap. */
  public Run toGap(double gap) {
    return new Run(new Accuracy(gap, gap, gap), seed, workers, listener);
  }

  public SplittableRandom random() {
    return new SplittableRandom(seed);
  }

  /** Reports where a solver is, and lets the user stop it. */
  public void progress(String solver, double passes, double gap) {
    workers.checkStop();
    listener.report(
        () ->
            String.format(
                Locale.ROOT,
                "%s, pass %.0f, gap %.1e of %.0e",
                solver,
                Math.ceil(passes),
                gap,
                accuracy.required()));
  }
}
