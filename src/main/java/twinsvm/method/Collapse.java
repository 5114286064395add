package twinsvm.method;

import twinsvm.math.Vectors;
import twinsvm.solver.ScoreRange;
import twinsvm.solver.Solution;
import twinsvm.solver.dispatch.Workspace;

/**
 * Spots a plane that is nearly constant. With a high cost on overlapping classes that is the true
 * optimum, so no solver can help, but it tells nothing about the class.
 */
public final class Collapse {
  /** A plane is flat when its training scores spread over less than this share of their size. */
  private static final double FLAT = 0.02;

  /** Below this length, what is left of a flat plane is rounding error. */
  private static final double NOISE = 1e-8;

  private Collapse() {}

  /** Warns if the plane is flat. It returns the plane, with mere rounding error taken out. */
  public static Solution check(Solution plane, String name, String remedy, Workspace work) {
    return check(plane, ScoreRange.of(plane.scores()), name, remedy, work);
  }

  /** The same, given the range of the training scores. */
  public static Solution check(
      Solution plane, ScoreRange scores, String name, String remedy, Workspace work) {
    double level = scores.mean();
    if (hasHappened(plane, scores)) {
      warn(name, remedy, work);
    }
    if (!isFlatBeside(scores, level) || plane.length() >= NOISE) {
      return plane;
    }
    return new Solution(
        plane.plane().flattened(level),
        Vectors.filled(plane.scores().length, level),
        0,
        new double[plane.coordinates().length],
        plane.slopes(),
        plane.convergence());
  }

  public static boolean hasHappened(Solution plane) {
    return hasHappened(plane, ScoreRange.of(plane.scores()));
  }

  private static boolean hasHappened(Solution plane, ScoreRange scores) {
    return isFlatBeside(scores, scores.mean()) || plane.length() < NOISE;
  }

  /** Whether a plane with these training scores would be warned of. */
  public static boolean isFlat(double[] scores) {
    ScoreRange range = ScoreRange.of(scores);
    return isFlatBeside(range, range.mean());
  }

  /** Whether the training scores hardly vary, compared with a score of the given size. */
  public static boolean isFlatBeside(Solution plane, double size) {
    return isFlatBeside(ScoreRange.of(plane.scores()), size);
  }

  private static boolean isFlatBeside(ScoreRange scores, double size) {
    return scores.spread() <= FLAT * Math.abs(size);
  }

  /** The largest training score less the smallest. */
  public static double spread(Solution plane) {
    return ScoreRange.of(plane.scores()).spread();
  }

  /** Reports the usual consequence, and suggests another kernel after the given remedy. */
  public static void warn(String name, String remedy, Workspace work) {
    report(name, "tells nothing about the class", remedy + ", or try another kernel (-K)", work);
  }

  /** Logs the collapse and its warning. The consequence completes "so it ...". */
  public static void report(String name, String consequence, String remedy, Workspace work) {
    work.log()
        .warnOfCollapse(
            name + " has collapsed to a constant, so it " + consequence + ". " + remedy + ".");
  }
}
