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
 * The alternating direction method of multipliers, for problems whose rows pay either f^2 / 2 or a
 * loss with kinks. The latter get a copy xi of their score, and a multiplier y that ties it back.
 *
 * @param rho the penalty on the difference of score and copy
 * @param momentum 0 for plain ADMM
 * @param guardDecay momentum is used while the moves stay under a bound that shrinks by this factor
 */
public record Admm(double rho, double momentum, double guardDecay, int iterations)
    implements Algorithm {
  private static final double TOLERANCE = 1e-6;

  /** A proximal step this long lands on the loss's minimum. */
  private static final double LONG_STEP = 0x1p40;

  /** The copies and multipliers, by row. Rows without kinks keep zeros. */
  private record State(double[] xi, double[] y) {

    State pushedAwayFrom(State past, double share) {
      State pushed = new State(Vectors.scaled(1 + share, xi), Vectors.scaled(1 + share, y));
      Vectors.addScaled(pushed.xi, -share, past.xi);
      Vectors.addScaled(pushed.y, -share, past.y);
      return pushed;
    }
  }

  @Override
  public List<Solution> solve(Features phi, Workspace work, Problem... problems) {
    Memory.require(
        12.0 * phi.width() * phi.width() * problems.length,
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
      double tolerance = Iterations.tolerance(work, TOLERANCE);
      double smallMove = tolerance * tolerance * Vectors.sum(Vectors.select(weights, split));
      State now = start();
      State previous = now;
      State previousPushed = now;
      double guard = 0;
      for (int k = 1; ; k++) {
        int step = k;
        work.progress(() -> name() + ", iteration " + step);
        double[] z = system.solve(objective.phi.sum(pulls(now)));
        double[] scores = objective.phi.scores(z);
        State next = follow(scores, now.y);
        boolean converged = move(now, next) < smallMove;
        if (converged || k == iterations) {
          double[] slopes = objective.slopes(scores);
          Arrays.stream(split).forEach(i -> slopes[i] = weights[i] * next.y[i]);
          double gap = objective.gap(z, scores, slopes);
          return Solution.of(objective.phi, z, new Convergence(name(), k, gap, converged));
        }
        State pushed = next.pushedAwayFrom(previous, momentum);
        double pushedMove = move(previousPushed, pushed);
        guard = (k == 1 ? 2 * pushedMove : guard) * guardDecay;
        now = pushedMove < guard ? pushed : next;
        previous = next;
        previousPushed = pushed;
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

    private double[] pulls(State state) {
      double[] pulls = new double[weights.length];
      for (int i : split) {
        pulls[i] = weights[i] * (rho * state.xi[i] - state.y[i]);
      }
      return pulls;
    }

    /** The proximal step on the copies, and the step on the multipliers. */
    private State follow(double[] scores, double[] y) {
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
