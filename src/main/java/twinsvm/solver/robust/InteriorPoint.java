package twinsvm.solver.robust;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import twinsvm.math.Vectors;
import twinsvm.solver.Run;

/**
 * Solves a convex quadratic program:
 *
 * <pre>minimise over x:  1/2 x'Qx + c'x   subject to  G x >= h</pre>
 *
 * <p>The algorithm is the primal-dual predictor-corrector method (Mehrotra, 1992, "On the
 * implementation of a primal-dual interior point method"). It returns the best primal and the best
 * dual point that it has seen.
 *
 * <p>It stops when the relative gap between the program's primal and dual bounds reaches the goal,
 * when that gap stalls or rounding leaves no step, or at a limit on steps. A step costs one
 * factorisation of Q + G' D G with a diagonal D, and two solves, or four with refinement.
 */
final class InteriorPoint {
  static final String NAME = "interior point";

  /** Ends a solve that neither converges nor stalls. */
  private static final int MAX_STEPS = 200;

  /** A step goes this share of the way to the boundary, so slacks and multipliers stay positive. */
  private static final double FRACTION_TO_BOUNDARY = 0.995;

  /** Below this gap the Newton system loses digits, so its solution is refined. */
  private static final double REFINEMENT_GAP = 1e-4;

  /** Such a gap is limited by rounding error once it has not halved for this many steps. */
  private static final int MAX_STALLED_STEPS = 6;

  /** Mehrotra's exponent, which sets the centring parameter from the predictor's progress. */
  private static final double CENTRING_EXPONENT = 3;

  /** One solve and two rounds of iterative refinement. */
  private static final int REFINED_SOLVES = 3;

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
    double referenceGap = best.gap();
    int steps = 0;
    for (int stalledSteps = 0;
        best.gap() > goal && stalledSteps < MAX_STALLED_STEPS && steps < MAX_STEPS;
        steps++) {
      run.progress(NAME, steps, best.gap());
      if (!step(best.gap() < REFINEMENT_GAP)) {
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
      stalledSteps =
          best.gap() < referenceGap / 2 || best.gap() >= REFINEMENT_GAP ? 0 : stalledSteps + 1;
      referenceGap = stalledSteps == 0 ? best.gap() : referenceGap;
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
    double centre = Math.pow(then / now, CENTRING_EXPONENT) * now / size;
    double[] targets = new double[size];
    Arrays.setAll(targets, i -> centre - affine.slacks[i] * affine.multipliers[i]);
    Direction corrected = direction(solver, weights, targets, refine);
    double length = Math.min(1, FRACTION_TO_BOUNDARY * longestStep(corrected));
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
    for (int round = refine ? REFINED_SOLVES : 1; round > 0; round--) {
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
