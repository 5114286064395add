package twinsvm.solver.robust;

import java.util.Arrays;
import java.util.stream.IntStream;
import twinsvm.kernel.features.Features;
import twinsvm.math.Memory;
import twinsvm.math.Selection;
import twinsvm.math.Vectors;
import twinsvm.solver.Run;
import twinsvm.solver.Solution;
import twinsvm.solver.robust.NormPenalisedProblem.DualPoint;
import twinsvm.solver.robust.NormPenalisedProblem.Penalty;

/**
 * Solves a {@link NormPenalisedProblem}:
 *
 * <pre>minimise over v, b:  penalty(|v|) + sum_i cost_i max(0, 1 - worst margin of row i)</pre>
 *
 * <p>The algorithm is column generation (Desrosiers and Luebbecke, 2005, "A primer in column
 * generation"). Each round solves the problem on a working set of columns by {@link InteriorPoint},
 * and adds the columns that most violate dual feasibility. Early rounds are solved loosely, and
 * drop unused columns.
 *
 * <p>It stops after a tight solve when the gap over all the columns meets {@link
 * ObjectiveBounds#suffice} or no column violates dual feasibility, or at a limit on rounds. For n
 * rows and r columns in the set, an interior-point step costs O(n r^2 + r^3); each round also reads
 * all the columns once.
 */
public final class WorkingSet {

  /** Ends a solve whose working set keeps changing. */
  private static final int MAX_ROUNDS = 60;

  /** A round adds at least this many columns if there are any, since each round is a full solve. */
  private static final int MIN_COLUMNS_ADDED = 100;

  /** A step costs rows x columns^2. Up to this much, all the columns go in at once. */
  private static final double MAX_FULL_STEP_COST = 1e8;

  /** Only near the exact optimum do the unused coefficients stand apart from the others. */
  private static final double TIGHT_GAP = 1e-11;

  /** Until the set is stable, loose solves are quicker, and their multipliers oscillate less. */
  private static final double LOOSE_GAP = 1e-2;

  /** After a loose solve, a column whose term is below this share of the largest is dropped. */
  private static final double DROP_THRESHOLD = 1e-3;

  /** A term below this share of the largest is 0 but for rounding. */
  private static final double ZERO_THRESHOLD = 1e-7;

  /**
   * Solves become tight once the gap over all the columns is within this factor of the loose goal.
   */
  private static final double TIGHTENING_FACTOR = 3;

  /** The memory estimate for the Newton system, per entry of an r by r matrix. */
  private static final double BYTES_PER_MATRIX_ENTRY = 40.0;

  private final NormPenalisedProblem problem;
  private final Run run;
  private final double[] lengths;
  private final Features all;

  public WorkingSet(NormPenalisedProblem problem, Run run) {
    this.problem = problem;
    this.run = run;
    lengths = problem.lengths();
    all = problem.columns().apply(Vectors.range(0, lengths.length));
  }

  public Optimum solve() {
    int[] set = firstSet();
    double[] z = new double[all.width()];
    double constant = problem.hinges().lossOfConstant();
    ObjectiveBounds bounds = new ObjectiveBounds(constant, set.length == 0 ? constant : 0);
    double goal = set.length == Vectors.nonZero(lengths).length ? TIGHT_GAP : LOOSE_GAP;
    int steps = 0;
    for (int round = 0; set.length > 0 && round < MAX_ROUNDS; round++) {
      InteriorPoint.Result found = solveOn(set, goal);
      steps += found.steps();
      z = new double[all.width()];
      for (int k = 0; k <= set.length; k++) {
        z[k < set.length ? set[k] : lengths.length] = found.x()[k];
      }
      DualPoint point =
          problem.dualPoint(all, Arrays.copyOf(found.multipliers(), problem.hinges().size()));
      boolean gained = found.bounds().primal() < bounds.primal();
      bounds =
          new ObjectiveBounds(
              found.bounds().primal(), Math.max(bounds.dual(), problem.dual(point)));
      boolean enough =
          bounds.suffice(run.accuracy(), problem.hinges())
              || countViolations(gains(point, set)) == 0;
      if (enough && goal == TIGHT_GAP) {
        break;
      }
      // Dropping columns only after a gain rules out cycles.
      int[] kept = gained && goal == LOOSE_GAP ? used(z, DROP_THRESHOLD) : set;
      double[] gains = gains(point, kept);
      // Columns that nearly gain would otherwise come in one by one, a round each.
      set =
          union(
              kept,
              best(
                  gains,
                  Math.max(MIN_COLUMNS_ADDED, Math.min(kept.length, countViolations(gains)))));
      goal = enough || bounds.gap() < TIGHTENING_FACTOR * goal ? TIGHT_GAP : goal;
    }
    return finish(z, bounds, steps);
  }

  private InteriorPoint.Result solveOn(int[] set, double goal) {
    Memory.require(
        BYTES_PER_MATRIX_ENTRY * set.length * set.length,
        "Solving for " + set.length + " coefficients",
        "Lower -C, or -landmarks for a kernel");
    Features phi = set.length == lengths.length ? all : problem.columns().apply(set);
    return new InteriorPoint(new NormPenalisedProgram(problem.on(set), phi, run.workers()))
        .solve(goal, run);
  }

  /** The columns with the steepest slope at v = 0 are often alike, so a random draw joins them. */
  private int[] firstSet() {
    int[] candidates = Vectors.nonZero(lengths);
    double work =
        (double) Math.max(problem.hinges().size(), candidates.length)
            * candidates.length
            * candidates.length;
    boolean sparse =
        Vectors.sum(problem.radii()) > 0
            || problem.penalty() == Penalty.SUM
            || problem.penalty() == Penalty.SQUARED_LENGTH;
    if (!sparse || work <= MAX_FULL_STEP_COST || candidates.length <= 2 * MIN_COLUMNS_ADDED) {
      return candidates;
    }
    int[] drawn = Vectors.sample(candidates.length, MIN_COLUMNS_ADDED / 2, run.seed());
    Arrays.setAll(drawn, k -> candidates[drawn[k]]);
    DualPoint start = problem.dualPoint(all, problem.hinges().costs());
    return union(drawn, best(gains(start, drawn), MIN_COLUMNS_ADDED / 2));
  }

  /** By column, how fast it would lower the objective. Those in the set cannot be chosen. */
  private double[] gains(DualPoint point, int[] set) {
    double length = problem.lengthCalledFor(point, set);
    double[] gains = Vectors.filled(lengths.length, Double.NEGATIVE_INFINITY);
    for (int j : Vectors.nonZero(lengths)) {
      gains[j] = (point.pulls()[j] - problem.price(j, length)) / lengths[j];
    }
    for (int j : set) {
      gains[j] = Double.NEGATIVE_INFINITY;
    }
    return gains;
  }

  private static int countViolations(double[] gains) {
    return (int) Arrays.stream(gains).filter(gain -> gain > 0).count();
  }

  private static int[] best(double[] gains, int most) {
    return Selection.largest(
        gains, (int) Math.min(most, Arrays.stream(gains).filter(Double::isFinite).count()));
  }

  private int[] used(double[] z, double least) {
    double largest =
        IntStream.range(0, lengths.length)
            .mapToDouble(j -> lengths[j] * Math.abs(z[j]))
            .max()
            .orElse(0);
    return IntStream.range(0, lengths.length)
        .filter(j -> lengths[j] * Math.abs(z[j]) > least * largest)
        .toArray();
  }

  private Optimum finish(double[] found, ObjectiveBounds bounds, int steps) {
    double[] z = new double[found.length];
    for (int j : used(found, ZERO_THRESHOLD)) {
      z[j] = found[j];
    }
    z[lengths.length] =
        problem.hinges().bestShift(problem.margins(all.scores(z), problem.length(z)));
    Solution solution = Solution.of(all, z, bounds.end(InteriorPoint.NAME, steps, run.accuracy()));
    return Optimum.of(solution, bounds.primal(), problem.hinges());
  }

  private static int[] union(int[] first, int[] second) {
    return IntStream.concat(Arrays.stream(first), Arrays.stream(second)).sorted().toArray();
  }
}
