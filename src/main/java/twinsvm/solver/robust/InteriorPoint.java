package twinsvm.solver.robust;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import twinsvm.math.Vectors;
import twinsvm.solver.Run;

/**
 * Mehrotra's predictor-corrector method for a convex quadratic objective under G x >= h. It trusts
 * none of its own residuals: it ends on the program's bounds, and returns the best of each.
 */
final class InteriorPoint {
  static final String NAME = "interior point";

  private static final int MOST_STEPS = 200;
  private static final double TO_BOUNDARY = 0.995;

  /** Below this gap the Newton system loses digits, so its solution is refined. */
  private static final double ILL_CONDITIONED = 1e-4;

  /** Rounding has won when such a gap has not halved for this many steps. */
  private static final int PATIENCE = 6;

  private final Program program;
  private final double[] x;
  private final double[] slacks;
  private final double[] multipliers;

  /** A problem with its own linear algebra. Q is the objective's Hessian. */
  interface Program {
    /** A strictly feasible point. */
    double[] start();

    /** Positive multipliers to go with the start. */
    double[] startMultipliers();

    /** h. */
    double[] limits();

    double[] gradient(double[] x);

    /** G x. */
    double[] times(double[] x);

    /** G' multipliers. */
    double[] transposeTimes(double[] multipliers);

    /** What solves (Q + G' diag(weights) G) x = b for any b. */
    UnaryOperator<double[]> factor(double[] weights);

    /** The objective of a feasible point made from x. */
    double primal(double[] x);

    /** The dual objective of a feasible point made from the multipliers. */
    double dual(double[] multipliers);
  }

  record Result(double[] x, double[] multipliers, ObjectiveBounds bounds, int steps) {}

  private record Direction(double[] x, double[] slacks, double[] multipliers) {}

  InteriorPoint(Program program) {
    this.program = program;
    x = program.start();
    multipliers = program.startMultipliers();
    slacks = program.times(x);
    Vectors.addScaled(slacks, -1, program.limits());
  }

  Result solve(double goal, Run run) {
    double[] bestX = x.clone();
    double[] bestMultipliers = multipliers.clone();
    ObjectiveBounds best = new ObjectiveBounds(program.primal(x), program.dual(multipliers));
    double mark = best.gap();
    int steps = 0;
    for (int idle = 0; best.gap() > goal && idle < PATIENCE && steps < MOST_STEPS; steps++) {
      run.progress(NAME, steps, best.gap());
      if (!step(best.gap() < ILL_CONDITIONED)) {
        break;
      }
      ObjectiveBounds now = new ObjectiveBounds(program.primal(x), program.dual(multipliers));
      if (now.primal() <= best.primal()) {
        bestX = x.clone();
        best = new ObjectiveBounds(now.primal(), best.dual());
      }
      if (now.dual() >= best.dual()) {
        bestMultipliers = multipliers.clone();
        best = new ObjectiveBounds(best.primal(), now.dual());
      }
      idle = best.gap() < mark / 2 || best.gap() >= ILL_CONDITIONED ? 0 : idle + 1;
      mark = idle == 0 ? best.gap() : mark;
    }
    return new Result(bestX, bestMultipliers, best, steps);
  }

  /** Returns false if rounding leaves no step to take. */
  private boolean step(boolean refine) {
    int size = slacks.length;
    double[] weights = new double[size];
    Arrays.setAll(weights, i -> multipliers[i] / slacks[i]);
    UnaryOperator<double[]> solver;
    try {
      solver = program.factor(weights);
    } catch (IllegalArgumentException indefinite) {
      return false;
    }
    Direction affine = direction(solver, weights, new double[size], false);
    double reach = Math.min(1, longestStep(affine));
    double now = Vectors.dot(slacks, multipliers);
    double then = 0;
    for (int i = 0; i < size; i++) {
      then +=
          (slacks[i] + reach * affine.slacks[i]) * (multipliers[i] + reach * affine.multipliers[i]);
    }
    double centre = Math.pow(then / now, 3) * now / size;
    double[] targets = new double[size];
    Arrays.setAll(targets, i -> centre - affine.slacks[i] * affine.multipliers[i]);
    Direction corrected = direction(solver, weights, targets, refine);
    double length = Math.min(1, TO_BOUNDARY * longestStep(corrected));
    if (!(length > 0 && Double.isFinite(Vectors.sum(corrected.multipliers)))) {
      return false;
    }
    Vectors.addScaled(x, length, corrected.x);
    Vectors.addScaled(slacks, length, corrected.slacks);
    Vectors.addScaled(multipliers, length, corrected.multipliers);
    return true;
  }

  /** The Newton step to a zero gradient, and to the given products of slack and multiplier. */
  private Direction direction(
      UnaryOperator<double[]> solver, double[] weights, double[] targets, boolean refine) {
    double[] point = x.clone();
    double[] change = new double[x.length];
    double[] slackChange = new double[slacks.length];
    double[] next = new double[slacks.length];
    Arrays.setAll(next, i -> targets[i] / slacks[i]);
    for (int round = refine ? 3 : 1; round > 0; round--) {
      double[] residual = program.transposeTimes(next);
      Vectors.addScaled(residual, -1, program.gradient(point));
      double[] more = solver.apply(residual);
      double[] image = program.times(more);
      Vectors.addScaled(point, 1, more);
      Vectors.addScaled(change, 1, more);
      Vectors.addScaled(slackChange, 1, image);
      Arrays.setAll(next, i -> next[i] - weights[i] * image[i]);
    }
    Vectors.addScaled(next, -1, multipliers);
    return new Direction(change, slackChange, next);
  }

  private double longestStep(Direction direction) {
    double fastestFall = 0;
    for (int i = 0; i < slacks.length; i++) {
      double fall =
          -Math.min(direction.slacks[i] / slacks[i], direction.multipliers[i] / multipliers[i]);
      fastestFall = Math.max(fastestFall, fall);
    }
    return 1 / fastestFall;
  }
}
