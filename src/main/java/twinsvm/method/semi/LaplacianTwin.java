package twinsvm.method.semi;

import static twinsvm.solver.Loss.hinge;

import java.util.List;
import java.util.stream.Stream;
import twinsvm.data.TwoClasses;
import twinsvm.kernel.features.Features;
import twinsvm.method.BinaryFit;
import twinsvm.method.BinaryMethod;
import twinsvm.method.twin.PlaneNorm;
import twinsvm.method.twin.TwinCosts;
import twinsvm.solver.Quadratic;
import twinsvm.solver.Solution;
import twinsvm.solver.dispatch.Workspace;

/**
 * The Laplacian twin SVM (Qi, Tian and Shi, 2012): a twin bounded SVM in the kernel's own space,
 * with gamma2 F'LF added to each plane, where F is f at every row.
 */
public record LaplacianTwin(
    TwinCosts costs, double gamma2, NeighbourGraph.Plan graph, PlaneNorm distance)
    implements BinaryMethod {

  @Override
  public BinaryFit fit(TwoClasses data, Workspace work) {
    Features phi = work.maps().kernelCoordinates(data.rows(), 1);
    Quadratic penalty = new LaplacianPenalty(phi, graph.build(data.rows(), work), 2 * gamma2, work);
    // In turn, so that the second plane reuses the penalty's matrix.
    List<Solution> planes =
        Stream.of(costs.planes(data, hinge()))
            .map(plane -> work.solve(phi, plane.plus(penalty)).get(0))
            .toList();
    return distance.nearest(planes, work);
  }
}
