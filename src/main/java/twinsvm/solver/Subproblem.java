package twinsvm.solver;

import java.util.List;
import twinsvm.math.Vectors;

/**
 * A problem over some of a kernel matrix's rows, such as those of one pair of classes.
 *
 * @param rows their rising indices in the kernel matrix. The problem numbers them from 0.
 */
public record Subproblem(int[] rows, Problem problem) {

  /** Problems that each have all of so many rows. */
  public static List<Subproblem> overAll(int size, List<Problem> problems) {
    int[] all = Vectors.range(0, size);
    return problems.stream().map(problem -> new Subproblem(all, problem)).toList();
  }

  /** The same problem over all of so many rows, the others without a loss. */
  public Problem among(int size) {
    return rows.length == size ? problem : problem.renumbered(rows, size);
  }

  /** The solution of {@link #among}, numbered as this problem is. */
  public Solution narrowed(Solution wide) {
    if (rows.length == wide.scores().length) {
      return wide;
    }
    return new Solution(
        wide.plane(),
        Vectors.select(wide.scores(), rows),
        wide.length(),
        Vectors.select(wide.coordinates(), rows),
        Vectors.select(wide.slopes(), rows),
        wide.convergence());
  }
}
