package twinsvm.method.regression;

import java.util.List;
import twinsvm.data.TargetRows;
import twinsvm.solver.Solution;
import twinsvm.solver.dispatch.Capacity;
import twinsvm.solver.dispatch.Formulation;
import twinsvm.solver.dispatch.Workspace;

/** A regression method that solves one set of problems. It also trains on a cluster. */
public interface StatedRegression extends RegressionMethod, Formulation<TargetRows> {

  /** The model from the solutions' planes. */
  Regression model(List<Solution> solutions);

  @Override
  default Capacity capacity() {
    return space().capacity();
  }

  @Override
  default Regression fit(TargetRows data, Workspace work) {
    return model(solve(data, work));
  }
}
