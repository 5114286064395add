package twinsvm.solver.distributed;

import twinsvm.kernel.features.Features;
import twinsvm.solver.Convergence;
import twinsvm.solver.Solution;
import twinsvm.solver.distributed.SharedPasses.Channel;
import twinsvm.solver.newton.Coordinates;
import twinsvm.solver.newton.Iterate;
import twinsvm.solver.newton.NormalEquations;
import twinsvm.solver.newton.SmoothedLosses.Derivatives;

/**
 * The iterate of Newton's method for rows in shards. Passes are expensive, so a move or a
 * multiplier update is deferred to the next pass.
 */
final class DistributedIterate implements Iterate {
  private final Features basis;
  private final Coordinates point;
  private final Channel shards;
  private double stepToTake;
  private boolean roundHasEnded;
  private Derivatives atFullStep = new Derivatives(0, 0);

  DistributedIterate(Features basis, Coordinates point, Channel shards) {
    this.basis = basis;
    this.point = point;
    this.shards = shards;
  }

  @Override
  public String name() {
    return point.name();
  }

  @Override
  public ObjectiveAndGap evaluate(double width) {
    double step = stepToTake;
    stepToTake = 0;
    PassTotals passTotals = shards.ask((part, total) -> part.evaluate(step, width, total), true);
    double residual = point.residual(passTotals.equations.gradient);
    return new ObjectiveAndGap(
        point.penalty() + passTotals.numbers[0], passTotals.numbers[1], residual);
  }

  @Override
  public void tighten(double width) {
    roundHasEnded = true;
  }

  @Override
  public Line direction(double width) {
    double[] change = solve(curvature(width));
    double[] sums = shards.ask((part, total) -> part.aim(change, width, total), true).numbers;
    atFullStep = new Derivatives(sums[0], sums[1]);
    Derivatives regulariser = point.along();
    return new Line(regulariser.slope() + sums[2], regulariser.slope(), regulariser.curvature());
  }

  /** Ends the round if that is due, and gathers the change of the Hessian if one is kept. */
  private NormalEquations curvature(double width) {
    boolean tighten = roundHasEnded;
    boolean factorise = point.hessian != null;
    roundHasEnded = false;
    PassTotals passTotals =
        shards.ask(
            (part, total) -> {
              if (tighten) {
                part.settle();
                part.evaluate(0, width, total);
              }
              if (factorise) {
                part.updateHessian(total);
              }
            },
            true);
    if (tighten) {
      point.residual(passTotals.equations.gradient);
    }
    return passTotals.equations;
  }

  private double[] solve(NormalEquations change) {
    double[][] hessian = point.hessian;
    if (hessian == null) {
      return point.iterate(
          v -> shards.ask((part, total) -> part.hessianTimes(v, total), false).numbers, null);
    }
    change.addHessianTo(hessian);
    return point.solve(hessian, change.hessian.length > 0);
  }

  @Override
  public Derivatives along(double step, double width) {
    if (step == 1) {
      return atFullStep;
    }
    double[] sums = shards.ask((part, total) -> part.along(step, width, total), false).numbers;
    return new Derivatives(sums[0], sums[1]);
  }

  @Override
  public void move(double step) {
    point.move(step);
    stepToTake = step;
  }

  @Override
  public Solution solution(Convergence convergence) {
    return DistributedSolver.withoutRows(basis, point.z, convergence);
  }
}
