package twinsvm.solver.papers;

import java.util.List;
import java.util.function.Function;
import twinsvm.kernel.features.Features;
import twinsvm.solver.Convergence;
import twinsvm.solver.Problem;
import twinsvm.solver.Report;
import twinsvm.solver.Solution;
import twinsvm.solver.dispatch.Workspace;

/** What the papers' deterministic algorithms share: a limit on iterations, and its warning. */
final class Iterations {
  private Iterations() {}

  /** The user's tolerance, or for 0 the algorithm's usual one. */
  static double tolerance(Workspace work, double usual) {
    return work.settings().tolerance() > 0 ? work.settings().tolerance() : usual;
  }

  static List<Solution> solveEach(
      Features phi, Workspace work, Problem[] problems, Function<Objective, Solution> algorithm) {
    List<Solution> solutions =
        work.workers().map(problems.length, p -> algorithm.apply(new Objective(phi, problems[p])));
    for (Solution solution : solutions) {
      Convergence end = solution.convergence();
      work.log().add(new Report(List.of(end), List.of(), List.of()));
      if (!end.converged()) {
        work.log()
            .warn(
                "The solver ("
                    + end.solver()
                    + ") stopped before reaching its tolerance, so the model is not the optimum."
                    + " Raise -iterations, scale the attributes (-N auto), or loosen"
                    + " -tolerance.");
      }
    }
    return solutions;
  }
}
