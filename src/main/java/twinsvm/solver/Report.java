package twinsvm.solver;

import java.io.Serializable;
import java.util.List;

/**
 * What a user should know about a fit.
 *
 * @param solves how each solve ended
 * @param notes facts about the model, such as that it is approximate
 * @param warnings what went wrong, each with its remedy
 * @param collapsed whether a plane is constant. Only tuning reads it, just after a fit, so it does
 *     not matter that a model saved without this field gives false.
 */
public record Report(
    List<Convergence> solves, List<String> notes, List<String> warnings, boolean collapsed)
    implements Serializable {
  private static final long serialVersionUID = 1;

  public static final Report EMPTY = new Report(List.of(), List.of(), List.of());

  /** A report of no collapse. */
  public Report(List<Convergence> solves, List<String> notes, List<String> warnings) {
    this(solves, notes, warnings, false);
  }

  /** All the reports, with each text once. */
  public static Report of(List<Report> reports) {
    return new Report(
        reports.stream().flatMap(report -> report.solves.stream()).toList(),
        reports.stream().flatMap(report -> report.notes.stream()).distinct().toList(),
        reports.stream().flatMap(report -> report.warnings.stream()).distinct().toList(),
        reports.stream().anyMatch(Report::collapsed));
  }

  public Report plus(Report other) {
    return of(List.of(this, other));
  }

  /** The most passes of any solve. */
  public double passes() {
    return solves.stream().mapToDouble(Convergence::passes).max().orElse(0);
  }

  /** The largest gap of any solve; NaN if there is none to give. */
  public double gap() {
    return solves.stream().mapToDouble(Convergence::gap).max().orElse(Double.NaN);
  }
}
