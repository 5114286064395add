package twinsvm.method.regression;

import static twinsvm.solver.Loss.hinge;

import java.util.List;
import twinsvm.data.Group;
import twinsvm.data.Pass.Task;
import twinsvm.data.Sums;
import twinsvm.data.TargetRows;
import twinsvm.solver.Problem;
import twinsvm.solver.Solution;
import twinsvm.solver.dispatch.Space;

/**
 * Twin support vector regression (Peng, 2010), with a ridge on each function.
 *
 * @param kernelTrick whether the functions lie in the kernel's own space, and not on a surface
 */
public record TwinBounds(BoundSettings bounds, boolean kernelTrick) implements StatedRegression {
  private static final long serialVersionUID = 1;

  @Override
  public Space space() {
    return kernelTrick ? new Space.KernelTrick() : bounds.surface(2);
  }

  @Override
  public Task<TargetRows, Problem[]> problems(Sums<TargetRows> data) {
    return rows -> {
      Group all = Group.all(rows.weights());
      double[] y = rows.targets()[0];
      return new Problem[] {
        Problem.ridge(bounds.c3()).on(all, bounds.lower(hinge()), y),
        Problem.ridge(bounds.c4()).on(all, bounds.upper(hinge()), y)
      };
    };
  }

  @Override
  public Regression model(List<Solution> solutions) {
    return BoundSettings.midway(solutions);
  }
}
