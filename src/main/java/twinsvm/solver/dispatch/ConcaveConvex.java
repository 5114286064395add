package twinsvm.solver.dispatch;

import java.util.function.Function;
import twinsvm.kernel.FeatureMap;
import twinsvm.solver.Problem;
import twinsvm.solver.Solution;

/**
 * The concave-convex procedure. The concave part of each row's loss is replaced by one of its
 * linear pieces, the convex problem that remains is solved, and the pieces are chosen again at its
 * solution, until they stay. Each solve starts from the one before.
 *
 * @param pieces the piece of each row that touches its loss at a solution
 * @param convex the problem with those pieces
 * @param limit the most solves
 */
public record ConcaveConvex(
    Function<Solution, int[]> pieces, Function<int[], Problem> convex, int limit) {

  /**
   * Where the procedure ended.
   *
   * @param unsettled the rows that would change piece in another round: 0 at a local minimum
   */
  public record Outcome(Solution solution, int solves, int unsettled) {}

  /** Runs it from the given pieces, with the core's solvers. */
  public Outcome run(int[] first, FeatureMap phi, Workspace work) {
    return run(first, problem -> work.solve(phi, problem).get(0), work);
  }

  /** Runs it from the given pieces, with any solver. */
  public Outcome run(int[] first, Function<Problem, Solution> solver, Workspace work) {
    int[] current = first;
    Solution solution = solver.apply(convex.apply(current));
    for (int solves = 1; ; solves++) {
      int[] next = pieces.apply(solution);
      int changed = differences(current, next);
      if (changed == 0 || solves >= limit) {
        return new Outcome(solution, solves, changed);
      }
      int round = solves + 1;
      work.progress(() -> "concave-convex round " + round + ", " + changed + " rows changed");
      current = next;
      solution = solver.apply(convex.apply(current).startingFrom(solution));
    }
  }

  private static int differences(int[] a, int[] b) {
    int count = 0;
    for (int i = 0; i < a.length; i++) {
      count += a[i] == b[i] ? 0 : 1;
    }
    return count;
  }
}
