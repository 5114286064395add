package twinsvm.method.regression;

import twinsvm.data.TargetRows;
import twinsvm.solver.dispatch.Capacity;
import twinsvm.solver.dispatch.Workspace;

/** A learner of numeric targets: its settings, and the problems that it states. */
public interface RegressionMethod {

  Regression fit(TargetRows data, Workspace work);

  /** The rows that one kernel model can afford. Override it unless the features are explicit. */
  default Capacity capacity() {
    return Capacity.explicit(1);
  }
}
