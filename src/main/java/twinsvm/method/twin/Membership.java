package twinsvm.method.twin;

import twinsvm.data.TwoClasses;
import twinsvm.solver.dispatch.Workspace;

/** How much each row counts in a {@link FuzzyTwin}. */
public interface Membership {

  /** By row, a number from 0 to 1. */
  double[] of(TwoClasses data, Workspace work);
}
