package twinsvm.solver.robust;

import twinsvm.kernel.features.Features;
import twinsvm.math.Cholesky;
import twinsvm.math.Products;
import twinsvm.math.Vectors;
import twinsvm.solver.Run;
import twinsvm.solver.Solution;
import twinsvm.solver.robust.WorstCase.Curvature;

/**
 * Solves a {@link GroupedProblem} on explicit features:
 *
 * <pre>minimise over w, b:  1/2 |w|^2 + sum_g cost_g max(0, 1 - worst(y_g f(x_s) for s in g))</pre>
 *
 * <p>The algorithm is a semismooth Newton augmented Lagrangian method (as in Li, Sun and Toh, 2018,
 * "A highly efficient semismooth Newton augmented Lagrangian method for solving Lasso problems").
 * The inner loop takes Newton steps with a line search; the outer loop updates the multipliers and
 * raises the penalty rho. It is less sensitive to ill-conditioning than the first-order solvers.
 *
 * <p>It stops when the gap between the best primal and dual values meets {@link
 * ObjectiveBounds#suffice}, when that gap stalls, or at a limit on steps. For n rows and d
 * features, a step costs O(n d^2 + d^3).
 */
public final class GroupedNewton {
  private static final String NAME = "Newton on groups";

  /** Ends a solve that neither converges nor stalls. */
  private static final int MAX_STEPS = 500;

  /** About enough trials for bisection to reach the precision of a double. */
  private static final int MAX_LINE_SEARCH_TRIALS = 50;

  /**
   * Each outer iteration multiplies rho by this, which speeds up the multipliers but makes the
   * inner problem harder.
   */
  private static final double RHO_GROWTH = 3;

  /** rho stays within this factor of its start, since it also magnifies rounding. */
  private static final double MAX_RHO_GROWTH = 1e7;

  /**
   * With rho at its limit, a gap that has not halved for this many steps is limited by rounding
   * error.
   */
  private static final int MAX_STALLED_STEPS = 30;

  /**
   * An inner solve ends when its predicted decrease is below this share of the multipliers' change.
   */
  private static final double INNER_TOLERANCE = 0.01;

  /** A decrease below this share of the objective cannot be told from rounding error. */
  private static final double ROUNDING_ERROR = 1e-15;

  /**
   * The line search accepts a shortened step that leaves at most this share of the initial slope.
   */
  private static final double MAX_SLOPE_SHARE = 0.1;

  /** It accepts a positive slope up to this share, so that an exact step survives rounding. */
  private static final double MAX_OVERSHOOT_SHARE = 1e-3;

  /** Until a step with a negative slope is known, each trial divides the step by this. */
  private static final double BACKTRACKING_DIVISOR = 4;

  /** The share of rho added to the bias's diagonal entry, to keep the Hessian positive definite. */
  private static final double BIAS_DAMPING = 1e-6;

  private final Features phi;
  private final GroupedProblem problem;
  private final Run run;
  private final double[] shares;
  private final double[] z;
  private double[] scores;
  private double[] multipliers;
  private double rho;

  public GroupedNewton(Features phi, GroupedProblem problem, Run run) {
    this.phi = phi;
    this.problem = problem;
    this.run = run;
    shares = problem.shares(phi.rows().size());
    z = new double[phi.width()];
    scores = new double[shares.length];
    multipliers = new double[shares.length];
    rho = problem.meanCost();
  }

  public Optimum solve() {
    double maxRho = MAX_RHO_GROWTH * rho;
    double[] bestZ = z.clone();
    ObjectiveBounds best = new ObjectiveBounds(problem.hinges().lossOfConstant(), 0);
    double referenceGap = 1;
    int steps = 0;
    for (int stalledSteps = 0; steps < MAX_STEPS && stalledSteps < MAX_STALLED_STEPS; steps++) {
      double[] slopes = slopes(scores);
      double primal = Vectors.dot(z, z, z.length - 1) / 2 + problem.bestBias(scores).loss();
      bestZ = primal < best.primal() ? z.clone() : bestZ;
      best =
          new ObjectiveBounds(Math.min(primal, best.primal()), Math.max(dual(slopes), best.dual()));
      if (best.suffice(run.accuracy(), problem.hinges())) {
        break;
      }
      run.progress(NAME, steps, best.gap());
      stalledSteps = best.gap() < referenceGap / 2 || rho < maxRho ? 0 : stalledSteps + 1;
      referenceGap = stalledSteps == 0 ? best.gap() : referenceGap;
      if (step(slopes) <= INNER_TOLERANCE * moved(slopes) + ROUNDING_ERROR * primal) {
        multipliers = slopes(scores);
        rho = Math.min(maxRho, RHO_GROWTH * rho);
      }
    }
    Solution solution = Solution.of(phi, bestZ, best.end(NAME, steps, run.accuracy()));
    return Optimum.of(
        solution.shifted(problem.bestBias(solution.scores()).shift()),
        best.primal(),
        problem.hinges());
  }

  /** Takes one step, and returns the decrease that the quadratic model predicts for a full step. */
  private double step(double[] slopes) {
    double[] descent = Vectors.scaled(-1, phi.sum(slopes));
    Vectors.addScaled(descent, -1, z, z.length - 1);
    double[] change = Cholesky.of(hessian(), run.workers()).solve(descent);
    double decrement = Vectors.dot(descent, change);
    if (decrement > 0) {
      Vectors.addScaled(z, search(change, decrement), change);
      scores = phi.scores(z);
    }
    return decrement / 2;
  }

  /** Bisects for a step at which the slope is a small share of the initial one. */
  private double search(double[] change, double decrement) {
    double[] scoreChange = phi.scores(change);
    double along = Vectors.dot(z, change, z.length - 1);
    double curvature = Vectors.dot(change, change, z.length - 1);
    double low = 0;
    double high = 1;
    double step = 1;
    for (int trial = 0; trial < MAX_LINE_SEARCH_TRIALS; trial++) {
      run.workers().checkStop();
      double[] moved = scores.clone();
      Vectors.addScaled(moved, step, scoreChange);
      double slope = along + step * curvature + Vectors.dot(slopes(moved), scoreChange);
      if (slope <= MAX_OVERSHOOT_SHARE * decrement
          && (step == 1 || slope >= -MAX_SLOPE_SHARE * decrement)) {
        return step;
      }
      low = slope < 0 ? step : low;
      high = slope < 0 ? high : step;
      step = low > 0 ? (low + high) / 2 : high / BACKTRACKING_DIVISOR;
    }
    return low;
  }

  /** By row, the slope of the smoothed losses. */
  private double[] slopes(double[] at) {
    double[] shiftedScores = shiftedScores(at);
    double[] slopes = problem.prox(shiftedScores, rho);
    for (int i = 0; i < slopes.length; i++) {
      slopes[i] = rho * shares[i] * (shiftedScores[i] - slopes[i]);
    }
    return slopes;
  }

  private double[] shiftedScores(double[] at) {
    double[] shiftedScores = new double[at.length];
    for (int i = 0; i < at.length; i++) {
      shiftedScores[i] = at[i] + multipliers[i] / (rho * shares[i]);
    }
    return shiftedScores;
  }

  private double moved(double[] slopes) {
    double squares = 0;
    for (int i = 0; i < slopes.length; i++) {
      squares += Math.pow(slopes[i] - multipliers[i], 2) / shares[i];
    }
    return squares / (2 * rho);
  }

  private double[][] hessian() {
    double[][] lower = Products.triangle(z.length);
    double[] shiftedScores = shiftedScores(scores);
    double[] rowWeights = new double[scores.length];
    for (int g = 0; g < problem.groups().length; g++) {
      int[] rows = problem.groups()[g];
      double scale = rho / rows.length;
      Curvature curvature =
          problem
              .worst()
              .curvature(problem.margins(g, shiftedScores), problem.hinges().costs()[g] / rho);
      for (int k = 0; k < rows.length; k++) {
        rowWeights[rows[k]] = scale * curvature.diagonal()[k];
      }
      if (curvature.weights().length > 0) {
        addTerms(rows, curvature, scale, lower);
      }
    }
    phi.addGram(rowWeights, lower);
    for (int k = 0; k < z.length; k++) {
      // The bias has no ridge, and no curvature either while no group is on its margin.
      lower[k][k] = Math.max(0, lower[k][k]) + (k + 1 < z.length ? 1 : BIAS_DAMPING * rho);
    }
    return lower;
  }

  private void addTerms(int[] rows, Curvature curvature, double scale, double[][] lower) {
    double[][] terms = new double[curvature.weights().length][z.length];
    double[][] row = new double[1][z.length];
    for (int k = 0; k < rows.length; k++) {
      run.workers().checkStop();
      phi.copyRows(rows, k, 1, row);
      for (int j = 0; j < terms.length; j++) {
        Vectors.addScaled(terms[j], curvature.vectors()[j][k], row[0]);
      }
    }
    Products.addOuterProducts(
        lower, z.length, terms, Vectors.scaled(scale, curvature.weights()), terms.length);
  }

  private double dual(double[] slopes) {
    double[] factors = Vectors.scaled(-1, slopes);
    double total = problem.makeFeasible(factors);
    double[] w = phi.sum(factors);
    return total - Vectors.dot(w, w, w.length - 1) / 2;
  }
}
