package twinsvm.solver.dispatch;

import java.util.List;
import twinsvm.solver.Convergence;
import twinsvm.solver.Report;
import twinsvm.solver.Solution;

/** Collects the {@link Report} of one fit, from any thread. */
public final class FitLog {
  private Report report = Report.EMPTY;

  /** Logs how the solves ended, with a warning for any that did not converge. */
  public List<Solution> recorded(List<Solution> solutions) {
    for (Solution solution : solutions) {
      Convergence end = solution.convergence();
      add(new Report(List.of(end), List.of(), List.of()));
      if (!end.converged()) {
        warn(
            "The solver ("
                + end.solver()
                + ") stopped before reaching its tolerance, so the model is not the optimum."
                + " Lower the costs, raise the ridges, or loosen -tolerance. If you set -N, try the"
                + " default scaling (-N auto).");
      }
    }
    return solutions;
  }

  public void note(String fact) {
    add(new Report(List.of(), List.of(fact), List.of()));
  }

  /** The text names the cause and the remedy. */
  public void warn(String text) {
    add(new Report(List.of(), List.of(), List.of(text)));
  }

  /** Warns of a constant plane, and marks the report as {@link Report#collapsed collapsed}. */
  public void warnOfCollapse(String text) {
    add(new Report(List.of(), List.of(), List.of(text), true));
  }

  public synchronized void add(Report more) {
    report = report.plus(more);
  }

  public synchronized Report report() {
    return report;
  }
}
