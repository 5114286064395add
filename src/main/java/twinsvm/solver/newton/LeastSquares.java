package twinsvm.solver.newton;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import twinsvm.data.Group;
import twinsvm.kernel.features.Features;
import twinsvm.math.Vectors;
import twinsvm.solver.Convergence;
import twinsvm.solver.PiecewiseLoss;
import twinsvm.solver.Problem;
import twinsvm.solver.Run;
import twinsvm.solver.Solution;

/**
 * Solves problems whose losses are all squares:
 *
 * <pre>minimise over z:  ridge/2 |z|^2 + sum_i weight_i (z . phi(x_i) - target_i)^2 / 2</pre>
 *
 * <p>It solves the normal equations by a Cholesky factorisation (Golub and Van Loan, 2013, "Matrix
 * Computations"). A group of rows has its Gram matrix computed once, however many of the problems
 * use it.
 *
 * <p>There is no iteration. The result counts as converged if the relative duality gap, computed
 * from the equations' residual, is within the tolerance. For n rows and d features, the Gram
 * matrices cost O(n d^2) and each problem O(d^3 + n d).
 */
public final class LeastSquares {
  private static final String NAME = "Cholesky";

  /** A problem with more terms than this has a loss per row, and no groups to share. */
  private static final int MAX_TERMS = 2;

  private final Features phi;
  private final IdentityHashMap<Group, double[][]> grams = new IdentityHashMap<>();

  /** Computes the Gram matrices that these problems need. */
  public LeastSquares(Features phi, List<Problem> problems) {
    this.phi = phi;
    for (Problem problem : problems) {
      for (Problem.Term term : problem.terms()) {
        grams.computeIfAbsent(term.rows(), rows -> phi.gram(rows.spread(phi.rows().size())));
      }
    }
  }

  public static boolean suits(Problem problem) {
    return problem.quadratic() == null
        && !problem.hasFreeBias()
        && problem.terms().size() <= MAX_TERMS
        && problem.terms().stream()
            .allMatch(term -> term.loss() instanceof PiecewiseLoss loss && loss.isSquare());
  }

  public static List<Solution> solve(Features phi, List<Problem> problems, Run run) {
    run.progress(NAME, 0, 1);
    LeastSquares solver = new LeastSquares(phi, problems);
    return run.workers().map(problems.size(), p -> solver.solve(problems.get(p), run));
  }

  private Solution solve(Problem problem, Run run) {
    NormalEquations equations = new NormalEquations();
    double[] slopes = addTo(equations, problem);
    double[] z = equations.solve(problem.ridgeWeight(), run.workers());
    double[] scores = phi.scores(z);
    double loss = writeSlopes(problem, scores, slopes);
    Convergence end = end(equations, z, loss, problem.ridgeWeight(), run);
    return new Solution(phi.plane(z), scores, phi.length(z), z, slopes, end);
  }

  /** Adds these rows' part of a problem's equations, and returns their slopes at scores of 0. */
  public double[] addTo(NormalEquations equations, Problem problem) {
    double[][] hessian = equations.hessian(phi.width());
    for (Problem.Term term : problem.terms()) {
      double[][] gram = Objects.requireNonNull(grams.get(term.rows()));
      for (int i = 0; i < gram.length; i++) {
        Vectors.addScaled(hessian[i], term.loss().curvature(0), gram[i]);
      }
    }
    double[] slopes = new double[phi.rows().size()];
    writeSlopes(problem, slopes, slopes);
    equations.addGradient(phi.sum(slopes));
    return slopes;
  }

  /** How well z solves the equations, given the total loss there. */
  public static Convergence end(
      NormalEquations solved, double[] z, double loss, double ridge, Run run) {
    double residual = Vectors.dot(solved.gradient, solved.gradient) / (2 * ridge);
    double primal = loss + ridge / 2 * Vectors.dot(z, z);
    double gap = residual / Math.max(Math.abs(primal), Double.MIN_NORMAL);
    return new Convergence(NAME, 1, gap, gap <= run.accuracy().required());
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
