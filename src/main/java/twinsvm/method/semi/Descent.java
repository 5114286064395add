package twinsvm.method.semi;

import java.util.Arrays;
import java.util.function.Function;
import twinsvm.data.Rows;
import twinsvm.data.TwoClasses;
import twinsvm.kernel.features.Features;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.solver.Problem;
import twinsvm.solver.Solution;
import twinsvm.solver.dispatch.Workspace;
import twinsvm.solver.papers.Sampling;
import twinsvm.solver.papers.Sgd;
import twinsvm.solver.papers.Stochastic;

/**
 * The stochastic solver of Cevikalp and Franc (2017). In epoch t it takes a step of size step / t
 * on each row, in a fresh random order. With a kernel it runs in explicit coordinates, which gives
 * the iterates of the paper's kernel form.
 *
 * @param step 0 takes 1 / (C times the rows' mean squared length)
 */
public record Descent(double step, int epochs) {
  private static final double DEFAULT_TOLERANCE = 1e-4;
  private static final int ROWS_PER_TASK = 96;

  /** A solver whose every run starts where the last one ended, and the first at the SVM. */
  Function<Problem, Solution> solver(
      TwoClasses data, Features phi, RampLosses losses, Solution svm, Workspace work) {
    double squares = meanSquaredLength(data, phi, work);
    double first = step > 0 ? step : 1 / Math.max(1, losses.cost() * squares);
    long size = data.rows().size();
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

  /** Features without a bias are those centred on the unlabelled rows. */
  private static double meanSquaredLength(TwoClasses data, Features phi, Workspace work) {
    Rows rows = data.rows();
    if (work.settings().kernel().isLinear()) {
      double[] origin = phi.bias() == 0 ? rows.storedMean(data.unlabelled()) : rows.centre();
      return Vectors.sum(rows.squaredDistancesTo(origin)) / rows.size() + phi.bias();
    }
    Workers.RangeSum squares =
        (from, to, sum) -> {
          double[][] features = new double[to - from][phi.width()];
          phi.copyRows(Vectors.range(from, to), 0, to - from, features);
          sum[0] += Arrays.stream(features).mapToDouble(row -> Vectors.dot(row, row)).sum();
        };
    return work.workers().sumRanges(rows.size(), ROWS_PER_TASK, 1, squares)[0] / rows.size();
  }
}
