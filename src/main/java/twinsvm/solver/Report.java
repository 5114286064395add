package twinsvm.solver;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a user should know about a fit.
 *
 * @param solves how each solve ended
 * @param notes facts about the model, such as that it is approximate
 * @param warnings what went wrong, each with its remedy
 */
public record Report(List<Convergence> solves, List<String> notes, List<String> warnings)
    implements Serializable {
  private static final long serialVersionUID = 1;

  public static final Report EMPTY = new Report(List.of(), List.of(), List.of());

  /** Both reports, with each text once. */
  public Report plus(Report other) {
    return new Report(
        Stream.concat(solves.stream(), other.solves.stream()).toList(),
        Stream.concat(notes.stream(), other.notes.stream()).distinct().toList(),
        Stream.concat(warnings.stream(), other.warnings.stream()).distinct().toList());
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
