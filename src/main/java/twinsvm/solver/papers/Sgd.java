package twinsvm.solver.papers;

import java.util.function.LongToDoubleFunction;
import twinsvm.data.Rows;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.solver.PiecewiseLoss.Local;
import twinsvm.solver.Problem;
import twinsvm.solver.Variance;
import twinsvm.solver.dispatch.Workspace;

/**
 * Stochastic gradient descent (Robbins and Monro, 1951, "A stochastic approximation method"): z -=
 * size(t) g, where g estimates the gradient of the whole objective. The last iterates may be
 * averaged. {@link Stochastic} states the problem and the stopping rule. A step costs O(stored
 * entries of its rows).
 */
public final class Sgd extends Optimiser {

  /** Rows per parallel task. It is fixed, so that sums do not depend on the thread count. */
  private static final int ROWS_PER_TASK = 512;

  private final LongToDoubleFunction size;
  private final double averagedShare;
  private final Unit unit;
  private final boolean implicit;

  /** What the sizes of the steps are multiples of. */
  private enum Unit {
    ONE,
    OVER_RIDGE,
    OVER_CURVATURE
  }

  private Sgd(
      LongToDoubleFunction size, double averaged, Unit unit, boolean implicit, String remedy) {
    super("SGD", remedy);
    this.size = size;
    this.averagedShare = averaged;
    this.unit = unit;
    this.implicit = implicit;
  }

  /** Steps of size(t), for t from 0. The remedy says which option to change if they fail. */
  public static Sgd of(LongToDoubleFunction size, String remedy) {
    return new Sgd(size, 0, Unit.ONE, false, remedy);
  }

  /** The answer is the mean of z over this share of the steps, the last ones. */
  public Sgd averagingLast(double share) {
    return new Sgd(size, share, unit, implicit, remedy);
  }

  /** Divides the steps by the problem's ridge, its modulus of strong convexity. */
  public Sgd overRidge() {
    return new Sgd(size, averagedShare, Unit.OVER_RIDGE, implicit, remedy);
  }

  /** Divides the steps by a bound on the objective's curvature, in which a kink counts its jump. */
  public Sgd overCurvature() {
    return new Sgd(size, averagedShare, Unit.OVER_CURVATURE, implicit, remedy);
  }

  /**
   * A row whose loss is curved takes an implicit (proximal) step, after the others. That is stable
   * however large its weight.
   */
  public Sgd implicitWhereCurved() {
    return new Sgd(size, averagedShare, unit, true, remedy);
  }

  @Override
  Stepper start(Batches batches, long steps, Workspace work) {
    Objective objective = batches.objective;
    Problem problem = objective.problem;
    double scale =
        switch (unit) {
          case ONE -> 1;
          case OVER_RIDGE -> 1 / problem.ridgeWeight();
          case OVER_CURVATURE -> 1 / curvatureBound(batches, work.workers());
        };
    long firstAveraged = steps - (long) Math.ceil(averagedShare * steps);
    LazyPoint z = new LazyPoint(objective.start(), batches.reader.centre(), objective.phi.bias());
    return new Stepper() {
      @Override
      public void step(long t, Batch batch) {
        double eta = scale * size.applyAsDouble(t);
        double[] scores = new double[batch.which().length];
        for (int k = 0; k < scores.length; k++) {
          scores[k] = z.score(batch.rows(), k);
        }
        double[] slopes = batch.slopes(scores);
        z.shrink(1 - eta * problem.ridgeWeight(), !problem.hasFreeBias());
        for (int k = 0; k < slopes.length; k++) {
          if (!(implicit && batch.local(k, scores[k]).curvature > 0)) {
            z.add(batch.rows(), k, -eta * slopes[k]);
          }
        }
        for (int k = 0; implicit && k < slopes.length; k++) {
          if (batch.local(k, scores[k]).curvature > 0) {
            Local now = batch.local(k, z.score(batch.rows(), k));
            double damping = 1 + eta * now.curvature * z.squaredLength(batch.rows(), k);
            z.add(batch.rows(), k, -eta * now.slope / damping);
          }
        }
        if (t >= firstAveraged) {
          z.enterInMean();
        }
      }

      @Override
      public double[] point() {
        return z.meanOrLast();
      }
    };
  }

  private static double curvatureBound(Batches batches, Workers workers) {
    Objective objective = batches.objective;
    int rows = objective.weights.length;
    double[] varianceCurvatures =
        objective.problem.quadratic() instanceof Variance variance
            ? Vectors.scaled(2 * variance.weight, variance.group.averaged().spread(rows))
            : new double[rows];
    double bias = objective.phi.bias();
    Workers.RangeSum addRows =
        (from, to, sum) -> {
          Rows some = batches.reader.read(Vectors.range(from, to));
          double[] squares = some.squaredDistancesTo(some.centre());
          Local local = new Local();
          for (int i = from; i < to; i++) {
            objective.losses.envelope(i, 0, 0, local);
            double curvature =
                varianceCurvatures[i] + local.curvature + objective.losses.largestJump(i);
            sum[0] += curvature * (squares[i - from] + bias * bias);
          }
        };
    return objective.problem.ridgeWeight() + workers.sumRanges(rows, ROWS_PER_TASK, 1, addRows)[0];
  }
}
