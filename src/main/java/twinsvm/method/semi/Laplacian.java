package twinsvm.method.semi;

import static twinsvm.solver.Loss.hinge;

import twinsvm.data.TwoClasses;
import twinsvm.kernel.features.Features;
import twinsvm.method.BinaryFit;
import twinsvm.method.BinaryMethod;
import twinsvm.method.SignRule;
import twinsvm.solver.PiecewiseLoss;
import twinsvm.solver.Problem;
import twinsvm.solver.dispatch.Workspace;

/**
 * The Laplacian SVM (Belkin, Niyogi and Sindhwani, 2006): the mean hinge loss + gamma1 |w|^2 +
 * gamma2 F'LF, where F is f at every row and the bias is free.
 */
public record Laplacian(double gamma1, double gamma2, NeighbourGraph.Plan graph)
    implements BinaryMethod {

  @Override
  public BinaryFit fit(TwoClasses data, Workspace work) {
    NeighbourGraph edges = graph.build(data.rows(), work);
    Features phi = work.maps().kernelCoordinates(data.rows(), 1);
    PiecewiseLoss loss = hinge().times(1.0 / (data.positive().size() + data.negative().size()));
    Problem problem =
        Problem.ridge(2 * gamma1)
            .withFreeBias()
            .plus(new LaplacianPenalty(phi, edges, 2 * gamma2, work))
            .on(data.positive(), loss.above(1))
            .on(data.negative(), loss.below(-1));
    return BinaryFit.of(work.solve(phi, problem), new SignRule());
  }
}
