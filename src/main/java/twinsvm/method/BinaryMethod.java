package twinsvm.method;

import twinsvm.data.TwoClasses;
import twinsvm.solver.Workspace;

/** A two-class learner: its settings, and the problems that it states. It holds no state. */
public interface BinaryMethod {

  BinaryFit fit(TwoClasses data, Workspace work);
}
