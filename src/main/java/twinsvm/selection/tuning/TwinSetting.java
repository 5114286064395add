package twinsvm.selection.tuning;

import twinsvm.data.Scaling;

/**
 * A twin model whose two planes have the same costs.
 *
 * @param width the RBF kernel's gamma times the summed variance, or 0 for the linear kernel
 * @param balanced whether the two classes of a contest are given the same weight
 * @param cost the weight of the pinball or hinge loss, or 0 for least squares
 * @param tau the pinball loss's slope beyond the margin
 */
public record TwinSetting(
    double width, double ridge, Scaling scaling, boolean balanced, double cost, double tau) {

  public boolean isLinear() {
    return width == 0;
  }

  public boolean isLeastSquares() {
    return cost == 0;
  }
}
