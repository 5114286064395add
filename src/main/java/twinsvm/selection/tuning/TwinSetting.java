package twinsvm.selection.tuning;

import twinsvm.data.Scaling;
import twinsvm.method.regression.BoundSettings;
import twinsvm.method.regression.TwinBounds;
import twinsvm.method.twin.Distance;
import twinsvm.method.twin.LargeScalePinball;
import twinsvm.method.twin.LargeScaleSquares;
import twinsvm.method.twin.PlaneNorm;
import twinsvm.method.twin.TwinCosts;
import twinsvm.method.twin.TwinMethod;

/**
 * A twin model whose two planes have the same costs. It states the method that the search fits on
 * folds and that the winning scheme is set to.
 *
 * @param width the RBF kernel's gamma times the summed variance; 0 for the linear kernel, and
 *     {@link #LEARNED} for the learned one
 * @param balanced whether the two classes of a contest are given the same weight
 * @param cost the weight of the pinball or hinge loss, or 0 for least squares
 * @param tau the pinball loss's slope beyond the margin
 * @param distance how the hinge and pinball models measure a row's distance from a plane
 */
public record TwinSetting(
    double width,
    double ridge,
    Scaling scaling,
    boolean balanced,
    double cost,
    double tau,
    Distance distance) {

  /** Stands for the learned kernel, which has a width for each attribute. */
  static final double LEARNED = -1;

  /** How far each bound of a regressor aims from the targets, in scaled units. */
  private static final double EPSILON = 0.1;

  public boolean isLinear() {
    return width == 0;
  }

  public boolean isLearned() {
    return width == LEARNED;
  }

  public boolean isLeastSquares() {
    return cost == 0;
  }

  /** The method for a nominal class. */
  public TwinMethod classifier() {
    return isLeastSquares()
        ? new LargeScaleSquares(new TwinCosts(1, 1, ridge, ridge), balanced, false)
        : new LargeScalePinball(
            new TwinCosts(cost, cost, ridge, ridge), tau, PlaneNorm.KERNEL_SPACE.under(distance));
  }

  /** The method for a numeric class. */
  public TwinBounds regressor() {
    return new TwinBounds(new BoundSettings(cost, cost, ridge, ridge, EPSILON, EPSILON), true);
  }
}
