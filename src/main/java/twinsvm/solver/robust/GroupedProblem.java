package twinsvm.solver.robust;

import java.util.Arrays;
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
  public static final int MAX_FACTORED_ROWS = 5000;

  /** A first-order solver. */
  public interface Descent {
    /**
     * Goes on from where it stopped, up to this multiple of the work that an easy problem takes.
     */
    Optimum solve(int effort);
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
  public double[] shares(int rows) {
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
