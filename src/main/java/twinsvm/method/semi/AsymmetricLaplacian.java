package twinsvm.method.semi;

import static twinsvm.solver.Loss.squaredHinge;

import java.util.List;
import twinsvm.data.TwoClasses;
import twinsvm.kernel.features.Features;
import twinsvm.method.BinaryFit;
import twinsvm.method.BinaryMethod;
import twinsvm.method.SignRule;
import twinsvm.solver.PiecewiseLoss;
import twinsvm.solver.Problem;
import twinsvm.solver.Quadratic;
import twinsvm.solver.Solution;
import twinsvm.solver.dispatch.Workspace;

/**
 * The Laplacian SVM with an asymmetric squared loss (Pei et al., 2021): 1/2 |z|^2 + lambda/2 F'LF +
 * C/2 sum v(1 - y f), where v(r) is u^2 r^2 for r >= 0 and (1 - u)^2 r^2 otherwise.
 *
 * @param iterations the limit of the iterative solver
 */
public record AsymmetricLaplacian(
    double cost, double lambda, double u, int neighbours, Solver solver, int iterations)
    implements BinaryMethod {

  /** The core's Newton steps, or the paper's fixed-point iteration. */
  public enum Solver {
    EXACT,
    ITERATIVE
  }

  @Override
  public BinaryFit fit(TwoClasses data, Workspace work) {
    NeighbourGraph graph = NeighbourGraph.Plan.binary(neighbours).build(data.rows(), work);
    Features phi = work.maps().kernelCoordinates(data.rows(), 1);
    Quadratic penalty = new LaplacianPenalty(phi, graph, lambda, work);
    if (solver == Solver.ITERATIVE) {
      Solution found =
          new AsymmetricIteration(phi, penalty, Labelled.of(data), cost, u).solve(iterations, work);
      return BinaryFit.of(List.of(found), new SignRule());
    }
    PiecewiseLoss loss =
        squaredHinge()
            .times(cost * u * u)
            .plus(squaredHinge().times(cost * (1 - u) * (1 - u)).above(0));
    Problem problem =
        Problem.ridge(1)
            .plus(penalty)
            .on(data.positive(), loss.above(1))
            .on(data.negative(), loss.below(-1));
    return BinaryFit.of(work.solve(phi, problem), new SignRule());
  }
}
