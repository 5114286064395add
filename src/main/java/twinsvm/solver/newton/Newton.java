package twinsvm.solver.newton;

import twinsvm.solver.Convergence;
import twinsvm.solver.Problem;
import twinsvm.solver.RowLosses;
import twinsvm.solver.Run;
import twinsvm.solver.Solution;
import twinsvm.solver.newton.Iterate.Line;
import twinsvm.solver.newton.Iterate.ObjectiveAndGap;
import twinsvm.solver.newton.SmoothedLosses.Derivatives;

/**
 * Solves any {@link Problem}:
 *
 * <pre>minimise over z:  1/2 z'Rz + q'z + sum_i loss_i(z . phi(x_i))</pre>
 *
 * <p>The algorithm is a semismooth Newton augmented Lagrangian method (as in Li, Sun and Toh, 2018,
 * "A highly efficient semismooth Newton augmented Lagrangian method for solving Lasso problems").
 * The inner loop replaces each loss with kinks by its Moreau envelope, and takes Newton steps with
 * a line search. The outer loop, one round at a time, updates the multipliers and reduces the
 * smoothing width. Smooth losses need no outer loop, and squared losses one exact step.
 *
 * <p>It stops when the relative duality gap reaches the accuracy aimed at, when the gap is small
 * and has stalled, or at a limit on steps. A step costs one linear solve, whose size {@link
 * FeatureSpace} and {@link GramSpace} give, and O(n) for n rows per trial of the line search.
 */
public final class Newton {
  /** The first smoothing width from z = 0, as a share of the typical distance to a kink. */
  public static final double COLD_WIDTH = 1;

  /** The same from the solution of a similar problem, whose multipliers are nearly right. */
  static final double WARM_WIDTH = 0.05;

  /** Ends a solve that neither converges nor stalls. */
  private static final int MAX_STEPS = 600;

  /** Enough trials for bisection to reach the precision of a double. */
  private static final int MAX_LINE_SEARCH_TRIALS = 60;

  /** Each round multiplies the smoothing width by this, which raises the penalty parameter. */
  private static final double WIDTH_DECAY = 0.25;

  /** The least width, as a share of the distance to a kink. The Hessian grows as its inverse. */
  private static final double MIN_WIDTH = 1e-7;

  /** Below this gap, a stall is attributed to rounding error. */
  private static final double ROUNDING_GAP = 1e-6;

  /** An unconverged solve has stalled when such a gap has not halved for this many steps. */
  private static final int MAX_STALLED_STEPS = 40;

  /**
   * Loose inner solves save steps but can cycle, so they become tight once the gap has not halved
   * for this many steps.
   */
  private static final int MAX_LOOSE_STEPS = 4;

  /** A loose inner solve ends when the rows' gap is this many times the predicted decrease. */
  private static final double LOOSE_INNER_RATIO = 10;

  /** The same ratio for a tight inner solve. */
  private static final double TIGHT_INNER_RATIO = 1e6;

  /**
   * Once the required accuracy is met, further steps are taken only while the gap halves this
   * often.
   */
  private static final int MAX_STALLED_STEPS_ONCE_CONVERGED = 4;

  /** The line search accepts a step that leaves at most this share of the initial slope. */
  private static final double MAX_SLOPE_SHARE = 0.1;

  /** It accepts a positive slope up to this share, so that an exact step survives rounding. */
  private static final double MAX_OVERSHOOT_SHARE = 1e-3;

  /** It aims at this share of the initial slope, so as to end just before the minimum. */
  private static final double TARGET_SLOPE_SHARE = 0.02;

  /**
   * One trial in this many bisects or extends the bracket, in case Newton trials do not shrink it.
   */
  private static final int TRIALS_PER_BISECTION = 4;

  /** Until a step with a negative slope is known, the fallback divides the step by this. */
  private static final double BACKTRACKING_DIVISOR = 8;

  private final Iterate point;
  private final LossScale scale;
  private final Run run;

  /** The range of scores over which each kink is smoothed. */
  private double width;

  /** A warm start has multipliers that are nearly right, and so begins with narrow kinks. */
  public Newton(NewtonSpace space, RowLosses losses, double[] slopes, double firstWidth, Run run) {
    this(
        new LocalIterate(space, new SmoothedLosses(losses, slopes, run.workers())),
        LossScale.of(losses),
        firstWidth,
        run);
  }

  /** The first width is a share of the typical distance from a zero score to a kink. */
  public Newton(Iterate point, LossScale scale, double firstWidth, Run run) {
    this.point = point;
    this.scale = scale;
    this.run = run;
    width = firstWidth * scale.typicalDistance();
  }

  public Solution solve() {
    return solve(MAX_STEPS);
  }

  public Solution solve(int maxSteps) {
    double bestGap = Double.POSITIVE_INFINITY;
    int bestStep = 0;
    double predictedDecrease = Double.POSITIVE_INFINITY;
    for (int step = 0; ; step++) {
      ObjectiveAndGap now = point.evaluate(width);
      double gap = RowLosses.relative(now.rowGap() + now.residual(), now.objective(), scale.pull());
      if (gap < bestGap / 2) {
        bestGap = gap;
        bestStep = step;
      }
      boolean converged = gap <= run.accuracy().required();
      int stalledSteps = step - bestStep;
      boolean stalled =
          converged
              ? stalledSteps > MAX_STALLED_STEPS_ONCE_CONVERGED
              : stalledSteps > MAX_STALLED_STEPS && bestGap < ROUNDING_GAP;
      if (gap <= run.accuracy().aim() || stalled || step >= Math.min(maxSteps, MAX_STEPS)) {
        return point.solution(new Convergence(point.name(), step, gap, converged));
      }
      run.progress(point.name(), step, gap);
      // The inner solve ends when its predicted decrease is small relative to the rows' gap.
      double innerRatio = stalledSteps < MAX_LOOSE_STEPS ? LOOSE_INNER_RATIO : TIGHT_INNER_RATIO;
      boolean innerSolved =
          now.rowGap() > now.residual() || now.rowGap() > innerRatio * predictedDecrease;
      double rowGap = RowLosses.relative(now.rowGap(), now.objective(), scale.pull());
      if (innerSolved && rowGap > run.accuracy().aim() / 2) {
        width = Math.max(MIN_WIDTH * scale.typicalDistance(), width * WIDTH_DECAY);
        point.tighten(width);
      }
      predictedDecrease = step();
    }
  }

  /** Takes one step, and returns the decrease that the quadratic model predicts for a full step. */
  private double step() {
    Line direction = point.direction(width);
    if (!(direction.start() < 0)) {
      return 0;
    }
    point.move(search(direction));
    return -direction.start() / 2;
  }

  /** Nearly minimises along the direction, by Newton steps kept inside a bracket. */
  private double search(Line direction) {
    double start = direction.start();
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    double step = 1;
    for (int trial = 0; trial < MAX_LINE_SEARCH_TRIALS; trial++) {
      Derivatives rows = point.along(step, width);
      double slope = rows.slope() + direction.slope() + step * direction.curvature();
      if (slope >= MAX_SLOPE_SHARE * start && slope <= -MAX_OVERSHOOT_SHARE * start) {
        return step;
      }
      // An overflow gives NaN, which counts as too far.
      if (slope < 0) {
        low = step;
      } else {
        high = step;
      }
      double next =
          step - (slope - TARGET_SLOPE_SHARE * start) / (rows.curvature() + direction.curvature());
      boolean inside = next > low && next < high && (trial + 1) % TRIALS_PER_BISECTION != 0;
      step =
          inside
              ? next
              : Math.min(2 * step, low > 0 ? (low + high) / 2 : high / BACKTRACKING_DIVISOR);
    }
    return low;
  }
}
