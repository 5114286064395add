package twinsvm.solver.robust;

import java.util.Arrays;
import twinsvm.math.Vectors;
import twinsvm.solver.Run;
import twinsvm.solver.Solution;
import twinsvm.solver.robust.GroupedProblem.BestBias;
import twinsvm.solver.robust.RidgeFit.Fit;

/**
 * Solves a {@link GroupedProblem}:
 *
 * <pre>minimise over w, b:  1/2 |w|^2 + sum_g cost_g max(0, 1 - worst(y_g f(x_s) for s in g))</pre>
 *
 * <p>The algorithm is over-relaxed ADMM with residual balancing (Boyd, Parikh, Chu, Peleato and
 * Eckstein, 2011, "Distributed optimization and statistical learning via the alternating direction
 * method of multipliers"). It splits the scores from a copy of them, and alternates a {@link
 * RidgeFit} with each group's proximal operator.
 *
 * <p>It stops when the duality gap meets {@link ObjectiveBounds#suffice}, or at a limit on steps.
 * With the fit's matrix factored, a step on n rows costs O(n d + d^2) on d explicit features and
 * O(n^2) on a kernel matrix. Each change of rho factors it again.
 */
public final class GroupedAdmm implements GroupedProblem.Descent {
  private static final String NAME = "ADMM";

  /** The limit on steps per unit of effort; a well-conditioned problem needs one unit. */
  private static final int STEPS_PER_EFFORT = 400;

  /** The duality gap is checked this often, since it costs about as much as a step. */
  private static final int STEPS_PER_GAP = 10;

  /** The residuals are compared this often, since a change of rho costs a factorisation. */
  private static final int STEPS_PER_RHO_UPDATE = 25;

  /** ADMM is only certain to converge once rho stays fixed. */
  private static final int MAX_RHO_UPDATES = 20;

  /** The over-relaxation parameter, for which Boyd et al. suggest 1.5 to 1.8. */
  private static final double RELAXATION = 1.6;

  /** rho changes only when one relative residual is this many times the other. */
  private static final double MAX_RESIDUAL_RATIO = 25;

  /** One update multiplies rho by at least this, since the residuals are noisy. */
  private static final double MIN_RHO_FACTOR = 0.1;

  /** One update multiplies rho by at most this. */
  private static final double MAX_RHO_FACTOR = 10;

  /** Keeps the relative dual residual finite while the multipliers are 0. */
  private static final double MIN_MULTIPLIER_NORM = 1e-12;

  private final RidgeFit ridge;
  private final GroupedProblem problem;
  private final Hinges hinges;
  private final Run run;
  private final double[] weights;
  private double[] copy;

  /** The multipliers of "scores = copy", over rho. */
  private final double[] scaledDual;

  private double rho;
  private int steps;
  private int rhoUpdates;

  public GroupedAdmm(RidgeFit ridge, GroupedProblem problem, Run run) {
    this.ridge = ridge;
    this.problem = problem;
    this.run = run;
    hinges = problem.hinges();
    weights = ridge.weights();
    copy = new double[weights.length];
    scaledDual = new double[weights.length];
    for (int g = 0; g < hinges.size(); g++) {
      for (int row : problem.groups()[g]) {
        copy[row] = hinges.signs()[g];
      }
    }
    rho = problem.meanCost();
    ridge.setRho(rho);
  }

  @Override
  public Optimum solve(int effort) {
    while (true) {
      int step = ++steps;
      run.workers().checkStop();
      double[] before = copy;
      double[] targets = copy.clone();
      Vectors.addScaled(targets, -1, scaledDual);
      Fit fit = ridge.fit(targets);
      moveCopy(fit.scores());
      if (step % STEPS_PER_GAP == 0) {
        BestBias bias = problem.bestBias(fit.scores());
        double primal = fit.squaredLength() / 2 + bias.loss();
        ObjectiveBounds bounds =
            new ObjectiveBounds(Math.min(primal, hinges.lossOfConstant()), dual());
        if (bounds.suffice(run.accuracy(), hinges)
            || step >= effort * STEPS_PER_EFFORT
            || Double.isNaN(primal)) {
          Solution solution = ridge.solution(fit, bounds.end(NAME, step, run.accuracy()));
          return Optimum.of(solution.shifted(bias.shift()), bounds.primal(), hinges);
        }
        run.progress(NAME, step, bounds.gap());
      }
      if (step % STEPS_PER_RHO_UPDATE == 0 && rhoUpdates < MAX_RHO_UPDATES) {
        balanceResiduals(fit.scores(), before);
      }
    }
  }

  private void moveCopy(double[] scores) {
    Arrays.setAll(
        scaledDual, i -> scaledDual[i] + RELAXATION * scores[i] + (1 - RELAXATION) * copy[i]);
    copy = problem.prox(scaledDual, rho);
    Vectors.addScaled(scaledDual, -1, copy);
  }

  /** After the prox, each group's multipliers are feasible but for the balance of the classes. */
  private double dual() {
    double[] factors = new double[scaledDual.length];
    Arrays.setAll(factors, i -> -rho * weights[i] * scaledDual[i]);
    double total = problem.makeFeasible(factors);
    return total - ridge.squaredLength(factors) / 2;
  }

  /** Moves rho towards where the primal and the dual residual are of one size. */
  private void balanceResiduals(double[] scores, double[] earlierCopy) {
    double[] origin = new double[copy.length];
    double primal = distance(scores, copy) / Math.max(distance(copy, origin), 1);
    double dual =
        distance(earlierCopy, copy) / Math.max(distance(scaledDual, origin), MIN_MULTIPLIER_NORM);
    if (primal > MAX_RESIDUAL_RATIO * dual || dual > MAX_RESIDUAL_RATIO * primal) {
      double factor = Math.max(MIN_RHO_FACTOR, Math.min(MAX_RHO_FACTOR, Math.sqrt(primal / dual)));
      rho *= factor;
      Arrays.setAll(scaledDual, i -> scaledDual[i] / factor);
      ridge.setRho(rho);
      rhoUpdates++;
    }
  }

  private double distance(double[] a, double[] b) {
    double squares = 0;
    for (int i = 0; i < a.length; i++) {
      squares += weights[i] * (a[i] - b[i]) * (a[i] - b[i]);
    }
    return Math.sqrt(squares);
  }
}
