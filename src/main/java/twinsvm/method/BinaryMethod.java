package twinsvm.method;

import twinsvm.data.LabelledRows;
import twinsvm.data.TwoClasses;
import twinsvm.solver.dispatch.Capacity;
import twinsvm.solver.dispatch.Workspace;

/** A two-class learner: its settings, and the problems that it states. It holds no state. */
public interface BinaryMethod {

  BinaryFit fit(TwoClasses data, Workspace work);

  /**
   * The method for one contest, whose rows are the given ones among all the training rows. Override
   * it to use what two classes alone do not tell, such as each row's own class among the rest.
   */
  default BinaryMethod forRows(LabelledRows all, int[] rows) {
    return this;
  }

  /** The rows that one kernel model can afford. Override it unless the features are explicit. */
  default Capacity capacity() {
    return Capacity.explicit(1);
  }

  /** Whether the rule divides by the planes' norms, which grow as more rows outweigh the ridge. */
  default boolean dividesByNorms() {
    return false;
  }
}
