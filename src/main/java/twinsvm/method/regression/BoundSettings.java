package twinsvm.method.regression;

import java.io.Serializable;
import java.util.List;
import twinsvm.kernel.Plane;
import twinsvm.kernel.PlaneSet;
import twinsvm.method.regression.Regression.Output;
import twinsvm.method.regression.Regression.Step;
import twinsvm.solver.Loss;
import twinsvm.solver.PiecewiseLoss;
import twinsvm.solver.Solution;
import twinsvm.solver.dispatch.Space;

/**
 * The settings of a twin regressor's two functions: f1 stays below y - epsilon1 at the cost c1 with
 * the ridge c3, and f2 above y + epsilon2 at the cost c2 with the ridge c4.
 */
public record BoundSettings(
    double c1, double c2, double c3, double c4, double epsilon1, double epsilon2)
    implements Serializable {
  private static final long serialVersionUID = 1;

  /** The surface on which both functions lie. Rows of weight 0 are not in its basis. */
  Space.Compact surface(int solves) {
    return new Space.Compact(Math.min(c3, c4), solves);
  }

  /** The loss of f1 - y: the square of r1 = f1 - (y - epsilon1), and a penalty on r1. */
  PiecewiseLoss lower(PiecewiseLoss penalty) {
    return plus(Loss.square(), penalty, c1).below(-epsilon1);
  }

  /** The loss of f2 - y: the square of r2 = (y + epsilon2) - f2, and a penalty on r2. */
  PiecewiseLoss upper(PiecewiseLoss penalty) {
    return plus(Loss.square(), penalty, c2).above(epsilon2);
  }

  /** A penalty of weight 0 would still bring its kink, and with that a slower solver. */
  static PiecewiseLoss plus(PiecewiseLoss square, PiecewiseLoss penalty, double weight) {
    return weight == 0 ? square : square.plus(penalty.times(weight));
  }

  /** The model that predicts midway between the two functions. */
  static Regression midway(List<Solution> bounds) {
    List<Plane> planes = bounds.stream().map(Solution::plane).toList();
    return new Regression(
        List.of(new Output("f1", 0), new Output("f2", 0)),
        List.of(new Step(0, new int[0], planes.get(0)), new Step(1, new int[0], planes.get(1))),
        PlaneSet.of(planes).rowsKept());
  }
}
