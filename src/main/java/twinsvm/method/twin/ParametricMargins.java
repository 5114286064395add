package twinsvm.method.twin;

import static twinsvm.solver.Loss.linear;

import java.util.List;
import twinsvm.data.TwoClasses;
import twinsvm.method.BinaryFit;
import twinsvm.method.Collapse;
import twinsvm.method.DistanceSum;
import twinsvm.method.LargerClass;
import twinsvm.method.NearestPlane;
import twinsvm.method.Rule;
import twinsvm.solver.Loss;
import twinsvm.solver.Problem;
import twinsvm.solver.Solution;
import twinsvm.solver.dispatch.Workspace;

/**
 * The constants, problems and rules of the twin parametric-margin SVMs. A plane keeps its own class
 * on one side, at a mean loss weighed by c, and pushes the other class's mean away, weighed by nu.
 */
public record ParametricMargins(double c1, double c2, double nu1, double nu2) {

  /** Plane 1 wants f >= 0 on the positive class, and pays the loss of -f there. */
  Problem firstPlane(TwoClasses data, Loss loss) {
    return Problem.ridge(1)
        .on(data.positive().averaged(), loss.above(0).times(c1))
        .on(data.negative().averaged(), linear(nu1));
  }

  /** Plane 2 wants f &lt;= 0 on the negative class, and pays the loss of f there. */
  Problem secondPlane(TwoClasses data, Loss loss) {
    return Problem.ridge(1)
        .on(data.negative().averaged(), loss.times(c2))
        .on(data.positive().averaged(), linear(-nu2));
  }

  /**
   * The plane's norm, or 0 with a warning if it has collapsed. These planes collapse to z = 0,
   * whose objective is 0; a solver that stops near it shows that by doing no better.
   */
  static double checkedNorm(
      int number, Solution plane, double norm, boolean beatsZero, Workspace work) {
    if (beatsZero && !Collapse.hasHappened(plane)) {
      return norm;
    }
    Collapse.warn("Plane " + number, "Lower -c" + number + ", raise -nu" + number, work);
    return 0;
  }

  /** A collapsed plane leaves the decision to the sign of the other. */
  static BinaryFit model(TwoClasses data, List<Solution> planes, double[] norms, boolean nearest) {
    Rule rule;
    if (norms[0] == 0 && norms[1] == 0) {
      rule = new LargerClass(data.positive().totalWeight() >= data.negative().totalWeight());
    } else if (nearest && norms[0] > 0 && norms[1] > 0) {
      rule = new NearestPlane(norms[0], norms[1]);
    } else {
      rule = new DistanceSum(norms[0] == 0 ? 0 : 1 / norms[0], norms[1] == 0 ? 0 : 1 / norms[1]);
    }
    return BinaryFit.of(planes, rule);
  }
}
