package twinsvm.method.twin;

import static twinsvm.solver.Loss.square;

import twinsvm.data.Group;
import twinsvm.data.Pass;
import twinsvm.data.Pass.Task;
import twinsvm.data.Sums;
import twinsvm.data.TwoClasses;
import twinsvm.math.Vectors;
import twinsvm.solver.Problem;

/**
 * The least squares twin SVM in the kernel's own space: {@link LargeScaleFuzzy} without its
 * memberships.
 *
 * @param balanced whether each class is given half of the total weight
 */
public record LargeScaleSquares(
    TwinCosts costs, boolean balanced, boolean greedy, boolean surface, PlaneNorm distance)
    implements KernelSquares {
  private static final long serialVersionUID = 1;

  /** With the kernel trick and the raw distance. */
  public LargeScaleSquares(TwinCosts costs, boolean balanced, boolean greedy) {
    this(costs, balanced, greedy, false, PlaneNorm.NONE);
  }

  @Override
  public Task<TwoClasses, Problem[]> problems(Sums<TwoClasses> data) {
    if (!balanced) {
      return rows -> costs.planes(rows, square());
    }
    double[] totals =
        data.run(
            Pass.sum(
                rows ->
                    new double[] {rows.positive().totalWeight(), rows.negative().totalWeight()}));
    double half = Vectors.sum(totals) / 2;
    return rows -> {
      Group positive = scaled(half / totals[0], rows.positive());
      Group negative = scaled(half / totals[1], rows.negative());
      return costs.planes(rows.with(positive, negative), square());
    };
  }

  private static Group scaled(double factor, Group group) {
    return new Group(group.rows(), Vectors.scaled(factor, group.weights()));
  }
}
