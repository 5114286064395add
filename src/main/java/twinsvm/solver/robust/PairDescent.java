package twinsvm.solver.robust;

import java.util.Arrays;
import java.util.stream.IntStream;
import twinsvm.kernel.KernelMatrix;
import twinsvm.kernel.ScoreUpdater;
import twinsvm.math.Selection;
import twinsvm.math.Vectors;
import twinsvm.solver.Run;
import twinsvm.solver.Solution;
import twinsvm.solver.dual.DualPlane;
import twinsvm.solver.robust.GroupedProblem.BestBias;
import twinsvm.solver.robust.PairBlock.Violations;

/**
 * Solves a {@link GroupedProblem} of least margins on the exact kernel, in memory linear in the n
 * rows. Its dual is:
 *
 * <pre>
 * maximise over a:  sum_i |a_i| - 1/2 a'Ka
 * subject to  sum_i a_i = 0,  y_i a_i >= 0,  sum of |a_i| over group g <= cost_g
 * </pre>
 *
 * <p>The algorithm is SMO with second-order choice of the pair (Fan, Chen and Lin, 2005, "Working
 * set selection using second order information for training support vector machines"), extended to
 * a bound per group. Each round runs it on a block of the groups that most violate optimality, and
 * then updates every score from kernel tiles.
 *
 * <p>It stops when the duality gap meets {@link ObjectiveBounds#suffice}, or at a limit on passes.
 * For a block of b rows, a pair step costs O(b) and a round O(n b) kernel values.
 */
public final class PairDescent implements GroupedProblem.Descent {
  private static final String NAME = "pair descent";

  /** The limit on passes per unit of effort; a well-conditioned problem needs one unit. */
  private static final int PASSES_PER_EFFORT = 15;

  /** Groups per block for each of the three ways to violate optimality. */
  private static final int GROUPS_PER_VIOLATION = 96;

  /** The error that inexact kernel values may leave in a score, in multiples of the tolerance. */
  private static final double SCORE_ERROR_PER_TOLERANCE = 3;

  private final KernelMatrix kernel;
  private final GroupedProblem problem;
  private final Run run;
  private final PairBlock whole;
  private double passes;

  public PairDescent(KernelMatrix kernel, GroupedProblem problem, Run run) {
    this.kernel = kernel;
    this.problem = problem;
    this.run = run;
    Hinges hinges = problem.hinges();
    whole =
        new PairBlock(
            problem.groups(),
            hinges.signs(),
            hinges.costs().clone(),
            new double[kernel.size()],
            new double[kernel.size()]);
  }

  @Override
  public Optimum solve(int effort) {
    Hinges hinges = problem.hinges();
    double allowedError =
        SCORE_ERROR_PER_TOLERANCE * run.accuracy().required() / Vectors.norm(hinges.costs());
    ScoreUpdater updater = kernel.updater(run.accuracy().isTight() ? 0 : allowedError);
    double[] a = whole.coefficients();
    double[] scores = whole.scores();
    int[] previous = {};
    while (true) {
      BestBias bias = problem.bestBias(scores);
      double penalty = Vectors.dot(a, scores) / 2;
      ObjectiveBounds bounds =
          new ObjectiveBounds(
              penalty + bias.loss(), Arrays.stream(a).map(Math::abs).sum() - penalty);
      if (bounds.suffice(run.accuracy(), hinges) || passes >= effort * PASSES_PER_EFFORT) {
        Solution solution =
            DualPlane.solution(
                kernel,
                a,
                0,
                scores,
                Vectors.scaled(-1, a),
                bounds.end(NAME, passes, run.accuracy()));
        return Optimum.of(solution.shifted(bias.shift()), bounds.primal(), hinges);
      }
      run.progress(NAME, passes, bounds.gap());
      int[] worst = worstGroups();
      // Keeping the last round's groups stops two blocks from undoing each other's steps.
      int[] chosen =
          IntStream.concat(Arrays.stream(worst), Arrays.stream(previous))
              .distinct()
              .sorted()
              .toArray();
      descend(chosen, updater);
      previous = worst;
      passes += (double) chosen.length / hinges.size();
    }
  }

  private int[] worstGroups() {
    int size = problem.groups().length;
    double[][] violations = new double[3][size];
    Violations ofGroup = new Violations();
    for (int g = 0; g < size; g++) {
      whole.findViolations(g, ofGroup);
      violations[0][g] = ofGroup.rise;
      violations[1][g] = -ofGroup.fall;
      violations[2][g] = ofGroup.inner;
    }
    return Arrays.stream(violations)
        .flatMapToInt(
            v -> Arrays.stream(Selection.largest(v, Math.min(size, GROUPS_PER_VIOLATION))))
        .distinct()
        .toArray();
  }

  private void descend(int[] chosen, ScoreUpdater updater) {
    int[] rows = Arrays.stream(chosen).flatMap(g -> Arrays.stream(problem.groups()[g])).toArray();
    int[][] groups = new int[chosen.length][];
    int first = 0;
    for (int k = 0; k < groups.length; k++) {
      groups[k] = Vectors.range(first, first + problem.groups()[chosen[k]].length);
      first += groups[k].length;
    }
    PairBlock block =
        new PairBlock(
            groups,
            Vectors.select(whole.signs(), chosen),
            Vectors.select(whole.room(), chosen),
            Vectors.select(whole.coefficients(), rows),
            Vectors.select(whole.scores(), rows));
    block.descend(kernel.block(rows));
    double[] changes = new double[rows.length];
    for (int k = 0; k < rows.length; k++) {
      changes[k] = block.coefficients()[k] - whole.coefficients()[rows[k]];
      whole.coefficients()[rows[k]] = block.coefficients()[k];
    }
    for (int k = 0; k < chosen.length; k++) {
      whole.room()[chosen[k]] = block.room()[k];
    }
    int[] moved = Vectors.nonZero(changes);
    updater.add(
        Arrays.stream(moved).map(k -> rows[k]).toArray(),
        new double[][] {Vectors.select(changes, moved)},
        new double[][] {whole.scores()});
  }
}
