package twinsvm.solver.papers;

import java.util.Arrays;
import java.util.List;
import twinsvm.kernel.features.Features;
import twinsvm.math.Cholesky;
import twinsvm.math.Memory;
import twinsvm.math.Vectors;
import twinsvm.solver.Convergence;
import twinsvm.solver.PiecewiseLoss.Local;
import twinsvm.solver.Problem;
import twinsvm.solver.Solution;
import twinsvm.solver.dispatch.Workspace;

/**
 * Solves a problem in which each row's loss is either f^2 / 2 or has kinks:
 *
 * <pre>minimise over z:  ridge/2 |z|^2 + sum_i loss_i(z . phi(x_i))</pre>
 *
 * <p>The algorithm is ADMM, optionally with safeguarded momentum (Fongmun and Mouktonglang, 2025,
 * "Accelerated least squares twin support vector machine with L1-norm regularization by ADMM").
 * Each row with kinks gets a copy xi of its score, and a multiplier y for their equality. A step
 * solves a linear system for z, applies the proximal operator to xi, and updates y.
 *
 * <p>It stops when the weighted root mean square change of xi and y is below the tolerance, or at
 * the limit on iterations. For n rows and d features, it factors once in O(n d^2 + d^3), and a step
 * costs O(n d + d^2).
 *
 * @param rho the penalty on the difference of score and copy
 * @param momentum 0 for plain ADMM
 * @param guardDecay momentum is used while the moves stay under a bound that shrinks by this factor
 */
public record Admm(double rho, double momentum, double guardDecay, int iterations)
    implements Algorithm {

  /** The tolerance when the user sets none. */
  private static final double DEFAULT_TOLERANCE = 1e-6;

  /** A proximal step this long lands on the loss's minimum. */
  private static final double LONG_STEP = 0x1p40;

  /** The memory estimate for the system and its factor, per entry of a d by d matrix. */
  private static final double BYTES_PER_MATRIX_ENTRY = 12.0;

  /** The copies and multipliers, by row. Rows without kinks keep zeros. */
  private record State(double[] xi, double[] y) {

    State extrapolatedFrom(State past, double share) {
      State extrapolated = new State(Vectors.scaled(1 + share, xi), Vectors.scaled(1 + share, y));
      Vectors.addScaled(extrapolated.xi, -share, past.xi);
      Vectors.addScaled(extrapolated.y, -share, past.y);
      return extrapolated;
    }
  }

  @Override
  public List<Solution> solve(Features phi, Workspace work, Problem... problems) {
    Memory.require(
        BYTES_PER_MATRIX_ENTRY * phi.width() * phi.width() * problems.length,
        "ADMM on " + phi.width() + " columns",
        "Use -solver exact");
    return Iterations.solveEach(phi, work, problems, objective -> new Solve(objective, work).run());
  }

  private String name() {
    return momentum == 0 ? "ADMM" : "accelerated ADMM";
  }

  /** One problem. Every term of a row is times its weight, so weight 2 acts as the row twice. */
  private final class Solve {
    private final Objective objective;
    private final Workspace work;
    private final double[] weights;
    private final int[] split;
    private final Local local = new Local();

    Solve(Objective objective, Workspace work) {
      this.objective = objective;
      this.work = work;
      weights = objective.weights;
      double[] jumps = new double[weights.length];
      Arrays.setAll(jumps, objective.losses::largestJump);
      split = Vectors.nonZero(jumps);
    }

    Solution run() {
      Cholesky system = system();
      double tolerance = Iterations.tolerance(work, DEFAULT_TOLERANCE);
      double smallMove = tolerance * tolerance * Vectors.sum(Vectors.select(weights, split));
      State now = start();
      State previous = now;
      State previousExtrapolated = now;
      double guard = 0;
      for (int k = 1; ; k++) {
        int step = k;
        work.progress(() -> name() + ", iteration " + step);
        double[] z = system.solve(objective.phi.sum(rightHandSide(now)));
        double[] scores = objective.phi.scores(z);
        State next = updateCopies(scores, now.y);
        boolean converged = move(now, next) < smallMove;
        if (converged || k == iterations) {
          double[] slopes = objective.slopes(scores);
          Arrays.stream(split).forEach(i -> slopes[i] = weights[i] * next.y[i]);
          double gap = objective.gap(z, scores, slopes);
          return Solution.of(objective.phi, z, new Convergence(name(), k, gap, converged));
        }
        State extrapolated = next.extrapolatedFrom(previous, momentum);
        double extrapolatedMove = move(previousExtrapolated, extrapolated);
        guard = (k == 1 ? 2 * extrapolatedMove : guard) * guardDecay;
        now = extrapolatedMove < guard ? extrapolated : next;
        previous = next;
        previousExtrapolated = extrapolated;
      }
    }

    private Cholesky system() {
      double[] curvatures = weights.clone();
      Arrays.stream(split).forEach(i -> curvatures[i] *= rho);
      double[][] lower = objective.phi.gram(curvatures);
      for (int j = 0; j < lower.length; j++) {
        lower[j][j] += objective.problem.ridgeWeight();
      }
      return Cholesky.of(lower, work.workers());
    }

    /** Each copy starts where its loss is least. */
    private State start() {
      double[] xi = new double[weights.length];
      for (int i : split) {
        xi[i] = -LONG_STEP * envelopeSlope(i, 0, LONG_STEP);
      }
      return new State(xi, new double[xi.length]);
    }

    private double[] rightHandSide(State state) {
      double[] rightHandSide = new double[weights.length];
      for (int i : split) {
        rightHandSide[i] = weights[i] * (rho * state.xi[i] - state.y[i]);
      }
      return rightHandSide;
    }

    /** The proximal step on the copies, and the step on the multipliers. */
    private State updateCopies(double[] scores, double[] y) {
      State next = new State(new double[y.length], new double[y.length]);
      for (int i : split) {
        double wanted = scores[i] + y[i] / rho;
        next.y[i] = envelopeSlope(i, wanted, 1 / rho);
        next.xi[i] = wanted - next.y[i] / rho;
      }
      return next;
    }

    private double envelopeSlope(int row, double score, double step) {
      objective.losses.envelope(row, score, step / weights[row], local);
      return local.slope / weights[row];
    }

    private double move(State from, State to) {
      double squares = 0;
      for (int i : split) {
        double y = to.y[i] - from.y[i];
        double xi = to.xi[i] - from.xi[i];
        squares += weights[i] * (y * y / rho + rho * xi * xi);
      }
      return squares;
    }
  }
}
