package twinsvm.solver;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import twinsvm.data.Group;
import twinsvm.kernel.Features;
import twinsvm.math.Cholesky;
import twinsvm.math.Products;
import twinsvm.math.Vectors;

/**
 * Problems made of squares alone, by the normal equations. A group of rows has its Gram matrix
 * computed once, however many of the problems use it.
 */
final class LeastSquares {
  private static final String NAME = "Cholesky";

  /** A problem with more terms than this has a loss per row, and no groups to share. */
  private static final int MOST_TERMS = 2;

  private final Features phi;
  private final Run run;
  private final IdentityHashMap<Group, double[][]> grams = new IdentityHashMap<>();

  private LeastSquares(Features phi, Run run) {
    this.phi = phi;
    this.run = run;
  }

  static boolean suits(Problem problem) {
    return problem.quadratic() == null
        && !problem.hasFreeBias()
        && problem.terms().size() <= MOST_TERMS
        && problem.terms().stream()
            .allMatch(term -> term.loss() instanceof PiecewiseLoss loss && loss.isSquare());
  }

  static List<Solution> solve(Features phi, List<Problem> problems, Run run) {
    LeastSquares solver = new LeastSquares(phi, run);
    run.progress(NAME, 0, 1);
    for (Problem problem : problems) {
      for (Problem.Term term : problem.terms()) {
        solver.grams.computeIfAbsent(term.rows(), rows -> phi.gram(rows.spread(phi.rows().size())));
      }
    }
    return run.workers().map(problems.size(), p -> solver.solve(problems.get(p)));
  }

  private Solution solve(Problem problem) {
    double[][] hessian = Products.triangle(phi.width());
    for (int i = 0; i < hessian.length; i++) {
      hessian[i][i] = problem.ridgeWeight();
    }
    for (Problem.Term term : problem.terms()) {
      double[][] gram = Objects.requireNonNull(grams.get(term.rows()));
      for (int i = 0; i < gram.length; i++) {
        Vectors.addScaled(hessian[i], term.loss().curvature(0), gram[i]);
      }
    }
    double[] slopes = new double[phi.rows().size()];
    // The slopes at scores of 0 give the right-hand side; the array then serves again.
    writeSlopes(problem, slopes, slopes);
    double[] gradient = phi.sum(slopes);
    double[] z = Cholesky.of(hessian, run.workers()).solve(Vectors.scaled(-1, gradient));
    for (int i = 0; i < z.length; i++) {
      gradient[i] += Vectors.dot(hessian[i], z, i + 1);
      Vectors.addScaled(gradient, z[i], hessian[i], i);
    }
    double[] scores = phi.scores(z);
    double primal =
        writeSlopes(problem, scores, slopes) + problem.ridgeWeight() / 2 * Vectors.dot(z, z);
    double gap =
        Vectors.dot(gradient, gradient)
            / (2 * problem.ridgeWeight())
            / Math.max(Math.abs(primal), Double.MIN_NORMAL);
    Convergence end = new Convergence(NAME, 1, gap, gap <= run.accuracy().required());
    return new Solution(phi.plane(z), scores, phi.length(z), z, slopes, end);
  }

  /** Writes the slope of each row's weighted loss, and returns the total loss. */
  private static double writeSlopes(Problem problem, double[] scores, double[] slopes) {
    double total = 0;
    for (Problem.Term term : problem.terms()) {
      int[] rows = term.rows().rows();
      double[] weights = term.rows().weights();
      double[] targets = term.targets();
      for (int k = 0; k < rows.length; k++) {
        double score = scores[rows[k]] - (targets == null ? 0 : targets[rows[k]]);
        total += weights[k] * term.loss().value(score);
        slopes[rows[k]] = weights[k] * term.loss().slope(score);
      }
    }
    return total;
  }
}
