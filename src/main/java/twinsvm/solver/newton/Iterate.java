package twinsvm.solver.newton;

import twinsvm.solver.Convergence;
import twinsvm.solver.Solution;
import twinsvm.solver.newton.SmoothedLosses.Derivatives;

/**
 * The current point of Newton's method. Only totals cross this interface, so the rows may be in
 * this JVM or on a cluster. A width is that over which the losses' kinks are smoothed.
 */
public interface Iterate {

  /**
   * The objective at the point, and the two parts of its duality gap.
   *
   * @param rowGap the rows' part of the duality gap
   * @param residual the gradient's part
   */
  record ObjectiveAndGap(double objective, double rowGap, double residual) {}

  /**
   * A Newton direction.
   *
   * @param start the smoothed objective's derivative along it
   * @param slope the regulariser's first derivative along it
   * @param curvature the regulariser's second derivative along it
   */
  record Line(double start, double slope, double curvature) {}

  String name();

  ObjectiveAndGap evaluate(double width);

  /** Ends a round: the slopes last evaluated become the multipliers, under a new width. */
  void tighten(double width);

  Line direction(double width);

  /** The derivatives of the smoothed losses after a step along the last direction. */
  Derivatives along(double step, double width);

  void move(double step);

  Solution solution(Convergence convergence);
}
