package twinsvm.method.regression;

import static twinsvm.solver.Loss.hinge;
import static twinsvm.solver.Loss.square;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import twinsvm.data.Group;
import twinsvm.data.Rows;
import twinsvm.data.TargetRows;
import twinsvm.kernel.features.Features;
import twinsvm.math.Vectors;
import twinsvm.method.semi.NeighbourGraph;
import twinsvm.solver.PiecewiseLoss;
import twinsvm.solver.Problem;
import twinsvm.solver.dispatch.Workspace;

/**
 * Epsilon twin support vector regression (Shao et al., 2013). Each function is a least squares fit
 * to the targets, with a hinge on its errors to one side beyond epsilon.
 *
 * @param neighbours if above 0, a row's square counts once more for each of its edges in the graph
 *     of this many nearest rows (Xu and Wang, 2014)
 */
public record EpsilonTwinBounds(BoundSettings bounds, int neighbours) implements RegressionMethod {

  @Override
  public Regression fit(TargetRows data, Workspace work) {
    double[] y = data.targets()[0];
    Problem lower = Problem.ridge(bounds.c3());
    Problem upper = Problem.ridge(bounds.c4());
    for (var same : rowsByWeight(data.rows(), work).entrySet()) {
      int[] rows = same.getValue().stream().mapToInt(i -> i).toArray();
      Group group = new Group(rows, Vectors.select(data.weights(), rows));
      PiecewiseLoss fit = square().times(same.getKey());
      PiecewiseLoss over = hinge().below(bounds.epsilon1());
      PiecewiseLoss under = hinge().above(-bounds.epsilon2());
      lower = lower.on(group, BoundSettings.plus(fit, over, bounds.c1()), y);
      upper = upper.on(group, BoundSettings.plus(fit, under, bounds.c2()), y);
    }
    Features phi = bounds.surface(2).on(data.rows(), data.weights(), work);
    return BoundSettings.midway(work.solve(phi, lower, upper));
  }

  /** The rows under the weight of their square, so that rows of equal weight share a loss. */
  private Map<Integer, List<Integer>> rowsByWeight(Rows rows, Workspace work) {
    int[][] edges =
        neighbours == 0
            ? new int[rows.size()][0]
            : NeighbourGraph.Plan.binary(neighbours).build(rows, work).adjacent();
    return IntStream.range(0, rows.size())
        .boxed()
        .collect(Collectors.groupingBy(i -> 1 + edges[i].length));
  }
}
