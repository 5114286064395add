package twinsvm.method.bag;

import twinsvm.data.Bags;
import twinsvm.kernel.Plane;
import twinsvm.solver.dispatch.Workspace;

/** A learner that tells bags with a positive row from bags with none. It holds no state. */
public interface BagMethod {

  /**
   * A plane over single rows. A bag's score is the largest of its rows' values.
   *
   * @param scores that score for each training bag
   * @param summary how the fit went, for the model's text
   */
  record Fit(Plane plane, double[] scores, String summary) {}

  /** Each bag has the label +1 or -1, and both occur. */
  Fit fit(Bags bags, double[] labels, Workspace work);
}
