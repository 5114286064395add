package twinsvm.solver.robust;

import twinsvm.kernel.features.Features;
import twinsvm.math.Cholesky;
import twinsvm.math.Products;
import twinsvm.math.Vectors;
import twinsvm.solver.Run;
import twinsvm.solver.Solution;
import twinsvm.solver.robust.WorstCase.Curvature;

/**
 * Solves a {@link GroupedProblem} in explicit features by semismooth Newton steps inside an
 * augmented Lagrangian. Unlike the first-order solvers, it does not mind bad conditioning.
 */
public final class GroupedNewton {
  private static final String NAME = "Newton on groups";
  private static final int MOST_STEPS = 500;
  private static final int MOST_TRIALS = 50;
  private static final double GROWTH = 3;

  /** rho stays within this factor of its start, since it also magnifies rounding. */
  private static final double MOST_GROWTH = 1e7;

  /** Rounding has won when rho is at its limit and the gap has not halved for this many steps. */
  private static final int PATIENCE = 30;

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
    double mostRho = MOST_GROWTH * rho;
    double[] bestZ = z.clone();
    ObjectiveBounds best = new ObjectiveBounds(problem.hinges().lossOfConstant(), 0);
    double mark = 1;
    int steps = 0;
    for (int idle = 0; steps < MOST_STEPS && idle < PATIENCE; steps++) {
      double[] slopes = slopes(scores);
      double primal = Vectors.dot(z, z, z.length - 1) / 2 + problem.bestBias(scores).loss();
      bestZ = primal < best.primal() ? z.clone() : bestZ;
      best =
          new ObjectiveBounds(Math.min(primal, best.primal()), Math.max(dual(slopes), best.dual()));
      if (best.suffice(run.accuracy(), problem.hinges())) {
        break;
      }
      run.progress(NAME, steps, best.gap());
      idle = best.gap() < mark / 2 || rho < mostRho ? 0 : idle + 1;
      mark = idle == 0 ? best.gap() : mark;
      // A round is over when what was left to gain in it is small beside the multipliers' move.
      if (step(slopes) <= 0.01 * moved(slopes) + 1e-15 * primal) {
        multipliers = slopes(scores);
        rho = Math.min(mostRho, GROWTH * rho);
      }
    }
    Solution solution = Solution.of(phi, bestZ, best.end(NAME, steps, run.accuracy()));
    return Optimum.of(
        solution.shifted(problem.bestBias(solution.scores()).shift()),
        best.primal(),
        problem.hinges());
  }

  /** Takes one step, and returns about what a full step promised to gain. */
  private double step(double[] slopes) {
    double[] descent = Vectors.scaled(-1, phi.sum(slopes));
    Vectors.addScaled(descent, -1, z, z.length - 1);
    double[] change = Cholesky.of(hessian(), run.workers()).solve(descent);
    double promise = Vectors.dot(descent, change);
    if (promise > 0) {
      Vectors.addScaled(z, search(change, promise), change);
      scores = phi.scores(z);
    }
    return promise / 2;
  }

  /** Bisects for a step at which the slope is still downhill, but much less so. */
  private double search(double[] change, double promise) {
    double[] scoreChange = phi.scores(change);
    double along = Vectors.dot(z, change, z.length - 1);
    double curvature = Vectors.dot(change, change, z.length - 1);
    double low = 0;
    double high = 1;
    double step = 1;
    for (int trial = 0; trial < MOST_TRIALS; trial++) {
      run.workers().checkStop();
      double[] moved = scores.clone();
      Vectors.addScaled(moved, step, scoreChange);
      double slope = along + step * curvature + Vectors.dot(slopes(moved), scoreChange);
      if (slope <= 1e-3 * promise && (step == 1 || slope >= -0.1 * promise)) {
        return step;
      }
      low = slope < 0 ? step : low;
      high = slope < 0 ? high : step;
      step = low > 0 ? (low + high) / 2 : high / 4;
    }
    return low;
  }

  /** By row, the slope of the smoothed losses. */
  private double[] slopes(double[] at) {
    double[] pushed = pushed(at);
    double[] slopes = problem.prox(pushed, rho);
    for (int i = 0; i < slopes.length; i++) {
      slopes[i] = rho * shares[i] * (pushed[i] - slopes[i]);
    }
    return slopes;
  }

  private double[] pushed(double[] at) {
    double[] pushed = new double[at.length];
    for (int i = 0; i < at.length; i++) {
      pushed[i] = at[i] + multipliers[i] / (rho * shares[i]);
    }
    return pushed;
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
    double[] pushed = pushed(scores);
    double[] rowWeights = new double[scores.length];
    for (int g = 0; g < problem.groups().length; g++) {
      int[] rows = problem.groups()[g];
      double scale = rho / rows.length;
      Curvature curvature =
          problem.worst().curvature(problem.margins(g, pushed), problem.hinges().costs()[g] / rho);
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
      lower[k][k] = Math.max(0, lower[k][k]) + (k + 1 < z.length ? 1 : 1e-6 * rho);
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
