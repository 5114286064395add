package twinsvm.method.semi;

import java.util.Arrays;
import twinsvm.data.Rows;
import twinsvm.kernel.MappedPlane;
import twinsvm.kernel.features.Features;
import twinsvm.kernel.features.LinearFeatures;
import twinsvm.solver.Problem;
import twinsvm.solver.Quadratic;
import twinsvm.solver.Solution;
import twinsvm.solver.dispatch.Workspace;

/**
 * The tangent space intrinsic manifold regulariser (Sun and Xie, 2016).
 *
 * @param dimension of each tangent space
 * @param gamma the weight of agreement between slopes, beside that between values
 * @param gamma2 the weight of the whole
 */
public record Manifold(NeighbourGraph.Plan graph, int dimension, double gamma, double gamma2) {

  /**
   * Solves a problem whose k-th score is the value at row which[k], plus the regulariser and
   * slopeWeight times the squared slopes.
   */
  public Solution solve(
      Problem problem, Rows rows, int[] which, double slopeWeight, Workspace work) {
    return on(rows, slopeWeight, work).solve(problem, which, work);
  }

  /** The regulariser on these rows, plus slopeWeight times the squared slopes. */
  Regulariser on(Rows rows, double slopeWeight, Workspace work) {
    NeighbourGraph edges = graph.build(rows, work);
    Tangents tangents = new Tangents(rows, edges.nearest(), dimension, work);
    return new Regulariser(
        tangents, new TangentPenalty(edges, tangents, gamma, gamma2, slopeWeight, work.workers()));
  }

  record Regulariser(Tangents tangents, Quadratic penalty) {

    /** Solves a problem, plus the regulariser, whose k-th score is the value at row which[k]. */
    Solution solve(Problem problem, int[] which, Workspace work) {
      Features values = new LinearFeatures(tangents.ofTrainingRows(which), 0, work.workers());
      Solution found = work.solve(values, problem.plus(penalty)).get(0);
      double[] everyValue = new double[tangents.kept().size()];
      Arrays.setAll(everyValue, i -> found.coordinates()[i * tangents.stride()]);
      return new Solution(
          new MappedPlane(tangents, found.plane()),
          everyValue,
          found.length(),
          found.coordinates(),
          found.slopes(),
          found.convergence());
    }
  }
}
