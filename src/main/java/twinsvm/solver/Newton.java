package twinsvm.solver;

import twinsvm.math.Vectors;
import twinsvm.solver.NewtonSpace.Direction;
import twinsvm.solver.SmoothedLosses.Derivatives;
import twinsvm.solver.SmoothedLosses.Totals;

/**
 * Semismooth Newton steps inside an augmented Lagrangian. It solves any {@link Problem}; squared
 * losses take a single step, and smooth ones need no outer rounds.
 */
final class Newton {
  private static final int MOST_STEPS = 600;
  private static final int MOST_TRIALS = 60;
  private static final double NARROWING = 0.25;

  /** Rounding has won when the gap is below this and has not halved for PATIENCE steps. */
  private static final double NEARLY_EXACT = 1e-6;

  private static final int PATIENCE = 40;

  private final NewtonSpace space;
  private final RowLosses losses;
  private final SmoothedLosses smoothed;
  private final Run run;

  /** A warm start has multipliers that are nearly right, and so begins with narrow kinks. */
  Newton(NewtonSpace space, RowLosses losses, double[] slopes, double firstWidth, Run run) {
    this.space = space;
    this.losses = losses;
    this.smoothed = new SmoothedLosses(losses, slopes, firstWidth, run.workers());
    this.run = run;
  }

  Solution solve() {
    return solve(MOST_STEPS);
  }

  Solution solve(int mostSteps) {
    double bestGap = Double.POSITIVE_INFINITY;
    int bestStep = 0;
    double gain = Double.POSITIVE_INFINITY;
    for (int step = 0; ; step++) {
      Totals totals = smoothed.evaluate(space.scores());
      double residual = space.residual(smoothed.slopes);
      double gap = losses.relative(totals.gap() + residual, space.penalty() + totals.loss());
      if (gap < bestGap / 2) {
        bestGap = gap;
        bestStep = step;
      }
      boolean converged = gap <= run.accuracy().required();
      int idle = step - bestStep;
      boolean stalled = converged ? idle > 4 : idle > PATIENCE && bestGap < NEARLY_EXACT;
      if (gap <= run.accuracy().aim() || stalled || step >= Math.min(mostSteps, MOST_STEPS)) {
        return space.solution(smoothed.slopes, new Convergence(space.name(), step, gap, converged));
      }
      run.progress(space.name(), step, gap);
      // A round is over when what is left to gain in it is small beside the rows' gap.
      boolean rowsLag = totals.gap() > residual || totals.gap() > 10 * gain;
      double rowGap = losses.relative(totals.gap(), space.penalty() + totals.loss());
      if (rowsLag && rowGap > run.accuracy().aim() / 2) {
        smoothed.tighten(NARROWING);
        smoothed.evaluate(space.scores());
        space.residual(smoothed.slopes);
      }
      gain = step();
    }
  }

  /** Takes one step, and returns about what a full step promised to gain. */
  private double step() {
    Direction direction = space.direction(smoothed.curvatures);
    double start = direction.slope() + Vectors.dot(smoothed.slopes, direction.scores());
    if (!(start < 0)) {
      return 0;
    }
    space.move(search(direction, start));
    return -start / 2;
  }

  /** Nearly minimises along the direction, by Newton steps kept inside a bracket. */
  private double search(Direction direction, double start) {
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    double step = 1;
    for (int trial = 0; trial < MOST_TRIALS; trial++) {
      Derivatives rows = smoothed.along(space.scores(), direction.scores(), step);
      double slope = rows.slope() + direction.slope() + step * direction.curvature();
      if (slope >= 0.1 * start && slope <= -1e-3 * start) {
        return step;
      }
      // An overflow gives NaN, which counts as too far.
      if (slope < 0) {
        low = step;
      } else {
        high = step;
      }
      // Aiming a little short ends the search on the safe side of the minimum.
      double next = step - (slope - 0.02 * start) / (rows.curvature() + direction.curvature());
      boolean inside = next > low && next < high && trial % 4 != 3;
      step = inside ? next : Math.min(2 * step, low > 0 ? (low + high) / 2 : high / 8);
    }
    return low;
  }
}
