package twinsvm.solver.newton;

import twinsvm.solver.Convergence;
import twinsvm.solver.Solution;

/** The linear algebra of Newton's method: the current point, and how to step from it. */
public interface NewtonSpace {

  /**
   * A step of length 1.
   *
   * @param scores the change of each row's score
   * @param slope the regulariser's first derivative along it
   * @param curvature the regulariser's second derivative along it
   */
  record Direction(double[] scores, double slope, double curvature) {}

  String name();

  /** The current score of each row. The array is the space's own. */
  double[] scores();

  /** The regulariser's current value. */
  double penalty();

  /** Takes in the rows' slopes, and returns the part of the gap that the gradient accounts for. */
  double residual(double[] slopes);

  /** The Newton direction for the slopes last taken in. */
  Direction direction(double[] curvatures);

  /** Moves along the last direction. */
  void move(double step);

  Solution solution(double[] slopes, Convergence convergence);
}
