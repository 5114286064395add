package twinsvm.method.twin;

import static twinsvm.solver.Loss.square;

import twinsvm.data.Group;
import twinsvm.data.TwoClasses;
import twinsvm.math.Vectors;
import twinsvm.method.BinaryFit;
import twinsvm.method.BinaryMethod;
import twinsvm.solver.Workspace;

/**
 * The least squares twin SVM in the kernel's own space: {@link LargeScaleFuzzy} without its
 * memberships.
 *
 * @param balanced whether each class is given half of the total weight
 */
public record LargeScaleSquares(TwinCosts costs, boolean balanced, boolean greedy)
    implements BinaryMethod {

  @Override
  public BinaryFit fit(TwoClasses data, Workspace work) {
    double half = (data.positive().totalWeight() + data.negative().totalWeight()) / 2;
    TwoClasses weighed =
        balanced
            ? data.with(weighing(half, data.positive()), weighing(half, data.negative()))
            : data;
    return LargeScaleFuzzy.solve(data, costs.planes(weighed, square()), greedy, work);
  }

  private static Group weighing(double total, Group group) {
    return new Group(group.rows(), Vectors.scaled(total / group.totalWeight(), group.weights()));
  }
}
