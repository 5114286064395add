package twinsvm.solver.newton;

import twinsvm.solver.Convergence;
import twinsvm.solver.Problem;
import twinsvm.solver.RowLosses;
import twinsvm.solver.Run;
import twinsvm.solver.Solution;
import twinsvm.solver.newton.Iterate.Line;
import twinsvm.solver.newton.Iterate.Standing;
import twinsvm.solver.newton.SmoothedLosses.Derivatives;

/**
 * Semismooth Newton steps inside an augmented Lagrangian. It solves any {@link Problem}; squared
 * losses take a single step, and smooth ones need no outer rounds.
 */
public final class Newton {
  /** The first smoothing width from z = 0, as a share of the typical distance to a kink. */
  public static final double COLD_WIDTH = 1;

  /** The same from the solution of a similar problem, whose multipliers are nearly right. */
  static final double WARM_WIDTH = 0.05;

  private static final int MOST_STEPS = 600;
  private static final int MOST_TRIALS = 60;
  private static final double NARROWING = 0.25;
  private static final double NARROWEST = 1e-7;

  /** Rounding has won when the gap is below this and has not halved for PATIENCE steps. */
  private static final double NEARLY_EXACT = 1e-6;

  private static final int PATIENCE = 40;

  /**
   * Rounds that end early save steps, but can cycle. So they end late once the gap stands still.
   */
  private static final int HASTY_STEPS = 4;

  private static final double HASTY_MARGIN = 10;
  private static final double CAREFUL_MARGIN = 1e6;

  private final Iterate point;
  private final LossScale scale;
  private final Run run;

  /** The range of scores over which each kink is rounded. */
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
    return solve(MOST_STEPS);
  }

  public Solution solve(int mostSteps) {
    double bestGap = Double.POSITIVE_INFINITY;
    int bestStep = 0;
    double gain = Double.POSITIVE_INFINITY;
    for (int step = 0; ; step++) {
      Standing now = point.evaluate(width);
      double gap = RowLosses.relative(now.rowGap() + now.residual(), now.objective(), scale.pull());
      if (gap < bestGap / 2) {
        bestGap = gap;
        bestStep = step;
      }
      boolean converged = gap <= run.accuracy().required();
      int idle = step - bestStep;
      boolean stalled = converged ? idle > 4 : idle > PATIENCE && bestGap < NEARLY_EXACT;
      if (gap <= run.accuracy().aim() || stalled || step >= Math.min(mostSteps, MOST_STEPS)) {
        return point.solution(new Convergence(point.name(), step, gap, converged));
      }
      run.progress(point.name(), step, gap);
      // A round is over when what is left to gain in it is small beside the rows' gap.
      double margin = idle < HASTY_STEPS ? HASTY_MARGIN : CAREFUL_MARGIN;
      boolean rowsLag = now.rowGap() > now.residual() || now.rowGap() > margin * gain;
      double rowGap = RowLosses.relative(now.rowGap(), now.objective(), scale.pull());
      if (rowsLag && rowGap > run.accuracy().aim() / 2) {
        width = Math.max(NARROWEST * scale.typicalDistance(), width * NARROWING);
        point.tighten(width);
      }
      gain = step();
    }
  }

  /** Takes one step, and returns about what a full step promised to gain. */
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
    for (int trial = 0; trial < MOST_TRIALS; trial++) {
      Derivatives rows = point.along(step, width);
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
