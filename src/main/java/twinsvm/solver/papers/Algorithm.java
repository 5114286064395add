package twinsvm.solver.papers;

import java.util.List;
import twinsvm.kernel.features.Features;
import twinsvm.solver.Problem;
import twinsvm.solver.Solution;
import twinsvm.solver.dispatch.Workspace;

/** A way to solve problems on explicit features: the core's own choice, or that of a paper. */
public interface Algorithm {
  Algorithm EXACT = (phi, work, problems) -> work.solve(phi, problems);

  /** Solves problems over the same features, and enters the outcomes in the report. */
  List<Solution> solve(Features phi, Workspace work, Problem... problems);
}
