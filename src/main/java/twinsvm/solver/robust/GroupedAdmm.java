package twinsvm.solver.robust;

import java.util.Arrays;
import twinsvm.math.Vectors;
import twinsvm.solver.Run;
import twinsvm.solver.Solution;
import twinsvm.solver.robust.GroupedProblem.BestBias;
import twinsvm.solver.robust.RidgeFit.Fit;

/**
 * Solves a {@link GroupedProblem} by ADMM, which splits the scores from a copy of them. A ridge fit
 * and each group's prox take turns, and both are exact.
 */
public final class GroupedAdmm implements GroupedProblem.Descent {
  private static final String NAME = "ADMM";
  private static final int EASY_STEPS = 400;
  private static final int STEPS_PER_GAP = 10;
  private static final int STEPS_PER_TUNING = 25;
  private static final int MOST_TUNINGS = 20;
  private static final double RELAXATION = 1.6;

  private final RidgeFit ridge;
  private final GroupedProblem problem;
  private final Hinges hinges;
  private final Run run;
  private final double[] weights;
  private double[] copy;

  /** The multipliers of "scores = copy", over rho. */
  private final double[] lag;

  private double rho;
  private int steps;
  private int tunings;

  public GroupedAdmm(RidgeFit ridge, GroupedProblem problem, Run run) {
    this.ridge = ridge;
    this.problem = problem;
    this.run = run;
    hinges = problem.hinges();
    weights = ridge.weights();
    copy = new double[weights.length];
    lag = new double[weights.length];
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
      Vectors.addScaled(targets, -1, lag);
      Fit fit = ridge.fit(targets);
      moveCopy(fit.scores());
      if (step % STEPS_PER_GAP == 0) {
        BestBias bias = problem.bestBias(fit.scores());
        double primal = fit.squaredLength() / 2 + bias.loss();
        ObjectiveBounds bounds =
            new ObjectiveBounds(Math.min(primal, hinges.lossOfConstant()), dual());
        if (bounds.suffice(run.accuracy(), hinges)
            || step >= effort * EASY_STEPS
            || Double.isNaN(primal)) {
          Solution solution = ridge.solution(fit, bounds.end(NAME, step, run.accuracy()));
          return Optimum.of(solution.shifted(bias.shift()), bounds.primal(), hinges);
        }
        run.progress(NAME, step, bounds.gap());
      }
      if (step % STEPS_PER_TUNING == 0 && tunings < MOST_TUNINGS) {
        tune(fit.scores(), before);
      }
    }
  }

  private void moveCopy(double[] scores) {
    Arrays.setAll(lag, i -> lag[i] + RELAXATION * scores[i] + (1 - RELAXATION) * copy[i]);
    copy = problem.prox(lag, rho);
    Vectors.addScaled(lag, -1, copy);
  }

  /** After the prox, each group's multipliers are feasible but for the balance of the classes. */
  private double dual() {
    double[] factors = new double[lag.length];
    Arrays.setAll(factors, i -> -rho * weights[i] * lag[i]);
    double total = problem.makeFeasible(factors);
    return total - ridge.squaredLength(factors) / 2;
  }

  /** Moves rho towards where the primal and the dual residual are of one size. */
  private void tune(double[] scores, double[] earlierCopy) {
    double[] origin = new double[copy.length];
    double primal = distance(scores, copy) / Math.max(distance(copy, origin), 1);
    double dual = distance(earlierCopy, copy) / Math.max(distance(lag, origin), 1e-12);
    if (primal > 25 * dual || dual > 25 * primal) {
      double factor = Math.max(0.1, Math.min(10, Math.sqrt(primal / dual)));
      rho *= factor;
      Arrays.setAll(lag, i -> lag[i] / factor);
      ridge.setRho(rho);
      tunings++;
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
