package twinsvm.method.semi;

import java.util.function.Function;
import twinsvm.data.Rows;
import twinsvm.data.TwoClasses;
import twinsvm.kernel.features.Features;
import twinsvm.math.Vectors;
import twinsvm.solver.Problem;
import twinsvm.solver.Solution;
import twinsvm.solver.dispatch.Workspace;
import twinsvm.solver.papers.Sampling;
import twinsvm.solver.papers.Sgd;
import twinsvm.solver.papers.Stochastic;

/**
 * The stochastic solver of Cevikalp and Franc (2017), for linear planes. In epoch t it takes a step
 * of size step / t on each row, in a fresh random order.
 *
 * @param step 0 takes 1 / (C times the rows' mean squared length)
 */
public record Descent(double step, int epochs) {
  private static final double DEFAULT_TOLERANCE = 1e-4;

  /** A solver whose every run starts where the last one ended, and the first at the SVM. */
  Function<Problem, Solution> solver(
      TwoClasses data, Features phi, RampLosses losses, Solution svm, Workspace work) {
    Rows rows = data.rows();
    double[] origin = phi.bias() == 0 ? rows.storedMean(data.unlabelled()) : rows.centre();
    double squares = Vectors.sum(rows.squaredDistancesTo(origin)) / rows.size() + phi.bias();
    double first = step > 0 ? step : 1 / Math.max(1, losses.cost() * squares);
    long size = rows.size();
    double tolerance =
        work.settings().tolerance() > 0 ? work.settings().tolerance() : DEFAULT_TOLERANCE;
    Sgd sgd = Sgd.of(t -> first / (Math.floorDiv(t, size) + 1) / size, "Lower -step");
    Stochastic loop = new Stochastic(Sampling.epochs(1), sgd, epochs * size, tolerance);
    double[] z = svm.coordinates().clone();
    z[z.length - 1] *= phi.bias();
    Solution[] last = {Solution.of(phi, z, svm.convergence())};
    return problem -> {
      last[0] = loop.solve(phi, work, problem.startingFrom(last[0])).get(0);
      return last[0];
    };
  }
}
