package twinsvm.method.semi;

import static twinsvm.solver.Loss.hinge;
import static twinsvm.solver.Loss.square;
import static twinsvm.solver.Loss.wall;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import twinsvm.data.Group;
import twinsvm.data.TwoClasses;
import twinsvm.math.Vectors;
import twinsvm.method.BinaryFit;
import twinsvm.method.BinaryMethod;
import twinsvm.method.NearestPlane;
import twinsvm.method.twin.TwinCosts;
import twinsvm.solver.Problem;
import twinsvm.solver.Solution;
import twinsvm.solver.dispatch.Workspace;

/**
 * TiTSVM (Sun and Xie, 2016). Each function aims at 0 on its own class and at 1 or more on the
 * other. The second is bounded by the first: above it on the positive rows, below it on the rest.
 *
 * @param gamma1 the weight of closeness to the own class
 */
public record TangentSpaceTwin(Manifold manifold, double gamma1, TwinCosts costs)
    implements BinaryMethod {

  @Override
  public BinaryFit fit(TwoClasses data, Workspace work) {
    Manifold.Regulariser space = manifold.on(data.rows(), 0, work);
    Labelled labelled = Labelled.of(data);
    Group a = labelled.side(1);
    Group b = labelled.side(-1);
    Solution first = space.solve(function(a, b, costs.c1(), costs.c3()), labelled.rows(), work);

    // A score takes one loss, so the labelled rows enter a second time for their bounds.
    int[] twice =
        IntStream.concat(Arrays.stream(labelled.rows()), Arrays.stream(labelled.rows())).toArray();
    double[] bounds = Vectors.select(first.scores(), twice);
    Problem bounded =
        function(b, a, costs.c2(), costs.c4())
            .on(again(a, labelled), wall().above(0), bounds)
            .on(again(b, labelled), wall(), bounds);
    Solution second = space.solve(bounded, twice, work);
    return BinaryFit.of(List.of(first, second), new NearestPlane(1, 1));
  }

  private Problem function(Group own, Group other, double cost, double ridge) {
    return Problem.ridge(2 * ridge)
        .on(own, square().times(2 * gamma1))
        .on(other.averaged(), hinge().times(cost).above(1));
  }

  private static Group again(Group group, Labelled labelled) {
    return new Group(
        Arrays.stream(group.rows()).map(k -> k + labelled.size()).toArray(), group.weights());
  }
}
