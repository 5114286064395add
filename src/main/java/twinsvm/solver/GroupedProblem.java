package twinsvm.solver;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import twinsvm.kernel.FeatureMap;
import twinsvm.kernel.Features;
import twinsvm.kernel.KernelMatrix;
import twinsvm.kernel.NystromFeatures;
import twinsvm.kernel.Pivots;
import twinsvm.math.Vectors;

/**
 * One hinge for each group of rows, on the group's worst case, with a free bias:
 *
 * <pre>minimise over w, b:  1/2 |w|^2 + sum_g cost_g max(0, 1 - worst(y_g f(x_s) for s in g))</pre>
 *
 * @param groups their rows; every row is in just one
 * @param hinges by group
 */
public record GroupedProblem(int[][] groups, Hinges hinges, WorstCase worst) {
  /** The most rows whose kernel matrix is worth factoring. */
  public static final int MOST_FACTORED_ROWS = 5000;

  /** Newton's method is cheap up to this many features. */
  private static final int LOW_RANK = 200;

  /** A Newton step costs rows x features^2, which may be this much. */
  private static final double MOST_STEP_WORK = 2e10;

  /** Rows this close to the span of some others, relative to their size, lie in it. */
  private static final double IN_SPAN = 1e-11;

  /** A first-order solver. */
  interface Descent {
    /**
     * Goes on from where it stopped, up to this multiple of the work that an easy problem takes.
     */
    Optimum solve(int effort);
  }

  /** The features' bias must be 1. */
  public Optimum solve(FeatureMap phi, Workspace work) {
    Optimum optimum = descendThenFinish(phi, work.run());
    work.recorded(List.of(optimum.solution()));
    return optimum;
  }

  /** Descent crawls where the rank is low, and that is where Newton's method is cheap. */
  private Optimum descendThenFinish(FeatureMap phi, Run run) {
    int size = phi.rows().size();
    Descent descent =
        phi instanceof KernelMatrix kernel && worst instanceof WorstCase.Least
            ? new PairDescent(kernel, this, run)
            : new GroupedAdmm(RidgeFit.of(phi, shares(size), run.workers()), this, run);
    for (int effort : new int[] {1, 10}) {
      Optimum found = descent.solve(effort);
      if (found.solution().convergence().converged()) {
        return found;
      }
      Features exact =
          explicit(phi, effort == 1 ? LOW_RANK : (int) Math.sqrt(MOST_STEP_WORK / size));
      if (exact != null) {
        return new GroupedNewton(exact, this, run).solve();
      }
    }
    return descent.solve(50);
  }

  /** The same map in at most this many features, or null if it needs more. */
  private static @Nullable Features explicit(FeatureMap phi, int most) {
    if (phi instanceof Features features) {
      return features.width() <= most ? features : null;
    }
    KernelMatrix kernel = (KernelMatrix) phi;
    int size = kernel.size();
    Pivots pivots = Pivots.choose(kernel, Vectors.range(0, size), IN_SPAN, Math.min(size, most));
    return pivots.residual() <= IN_SPAN ? NystromFeatures.of(kernel, pivots.rows()) : null;
  }

  double meanCost() {
    return Vectors.sum(hinges.costs()) / groups.length;
  }

  /** The scores that minimise the losses plus rho/2 times each group's mean squared change. */
  double[] prox(double[] scores, double rho) {
    double[] moved = new double[scores.length];
    for (int g = 0; g < groups.length; g++) {
      double[] margins = margins(g, scores);
      worst.prox(margins, hinges.costs()[g] / rho);
      for (int k = 0; k < margins.length; k++) {
        moved[groups[g][k]] = hinges.signs()[g] * margins[k];
      }
    }
    return moved;
  }

  /**
   * Scales the signed multipliers of each group's rows down, in place, until they are feasible for
   * the dual. Returns the dual's linear term.
   */
  double makeFeasible(double[] factors) {
    double[] totals = new double[groups.length];
    Arrays.setAll(totals, g -> Vectors.sum(margins(g, factors)));
    double[] shares = hinges.feasibleShares(totals);
    for (int g = 0; g < groups.length; g++) {
      for (int row : groups[g]) {
        factors[row] *= shares[g];
      }
    }
    return Vectors.dot(shares, totals);
  }

  /** By row, 1 over the size of its group. */
  double[] shares(int rows) {
    double[] shares = new double[rows];
    for (int[] group : groups) {
      for (int row : group) {
        shares[row] = 1.0 / group.length;
      }
    }
    return shares;
  }

  /** The margins of one group's rows. */
  double[] margins(int group, double[] scores) {
    double[] margins = Vectors.select(scores, groups[group]);
    for (int k = 0; k < margins.length; k++) {
      margins[k] *= hinges.signs()[group];
    }
    return margins;
  }

  /** The best shift of the scores, and the losses' total after it. */
  record BestBias(double shift, double loss) {}

  BestBias bestBias(double[] scores) {
    double[] margins = new double[groups.length];
    Arrays.setAll(margins, g -> worst.of(margins(g, scores)));
    double shift = hinges.bestShift(margins);
    return new BestBias(shift, hinges.loss(margins, shift));
  }
}
