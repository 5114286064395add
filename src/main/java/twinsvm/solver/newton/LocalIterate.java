package twinsvm.solver.newton;

import twinsvm.math.Vectors;
import twinsvm.solver.Convergence;
import twinsvm.solver.Solution;
import twinsvm.solver.newton.NewtonSpace.Direction;
import twinsvm.solver.newton.SmoothedLosses.Derivatives;
import twinsvm.solver.newton.SmoothedLosses.Totals;

/** The iterate of Newton's method for rows in this JVM. */
final class LocalIterate implements Iterate {
  private final NewtonSpace space;
  private final SmoothedLosses smoothed;
  private double[] scoreChange = new double[0];

  LocalIterate(NewtonSpace space, SmoothedLosses smoothed) {
    this.space = space;
    this.smoothed = smoothed;
  }

  @Override
  public String name() {
    return space.name();
  }

  @Override
  public ObjectiveAndGap evaluate(double width) {
    Totals totals = smoothed.evaluate(space.scores(), width);
    double residual = space.residual(smoothed.slopes);
    return new ObjectiveAndGap(space.penalty() + totals.loss(), totals.gap(), residual);
  }

  @Override
  public void tighten(double width) {
    smoothed.settle();
    evaluate(width);
  }

  @Override
  public Line direction(double width) {
    Direction direction = space.direction(smoothed.curvatures);
    scoreChange = direction.scores();
    double start = direction.slope() + Vectors.dot(smoothed.slopes, scoreChange);
    return new Line(start, direction.slope(), direction.curvature());
  }

  @Override
  public Derivatives along(double step, double width) {
    return smoothed.along(space.scores(), scoreChange, step, width);
  }

  @Override
  public void move(double step) {
    space.move(step);
  }

  @Override
  public Solution solution(Convergence convergence) {
    return space.solution(smoothed.slopes, convergence);
  }
}
