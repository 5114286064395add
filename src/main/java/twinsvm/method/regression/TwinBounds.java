package twinsvm.method.regression;

import static twinsvm.solver.Loss.hinge;

import twinsvm.data.Group;
import twinsvm.data.TargetRows;
import twinsvm.solver.Problem;
import twinsvm.solver.Workspace;

/** Twin support vector regression (Peng, 2010), with a ridge on each function. */
public record TwinBounds(Bounds bounds) implements RegressionMethod {

  @Override
  public Regression fit(TargetRows data, Workspace work) {
    Group all = Group.all(data.weights());
    double[] y = data.targets()[0];
    return Bounds.midway(
        work.solve(
            bounds.surface(data.rows(), data.weights(), 2, work),
            Problem.ridge(bounds.c3()).on(all, bounds.lower(hinge()), y),
            Problem.ridge(bounds.c4()).on(all, bounds.upper(hinge()), y)));
  }
}
