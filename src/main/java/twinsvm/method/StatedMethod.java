package twinsvm.method;

import java.util.List;
import twinsvm.data.TwoClasses;
import twinsvm.solver.Problem;
import twinsvm.solver.Solution;
import twinsvm.solver.dispatch.Capacity;
import twinsvm.solver.dispatch.Space;
import twinsvm.solver.dispatch.Workspace;

/**
 * A two-class method that states all its problems before any is solved. With many classes, the core
 * can then solve those of several pairs together.
 */
public interface StatedMethod extends BinaryMethod {
  Space space();

  Problem[] problemsOn(TwoClasses data);

  /** The model that the problems' solutions make. */
  BinaryFit decide(List<Solution> planes, Workspace work);

  @Override
  default Capacity capacity() {
    return space().capacity();
  }

  @Override
  default BinaryFit fit(TwoClasses data, Workspace work) {
    return decide(
        work.solve(space().on(data.rows(), data.weights(), work), problemsOn(data)), work);
  }
}
