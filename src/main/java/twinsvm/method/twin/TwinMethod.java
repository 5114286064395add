package twinsvm.method.twin;

import twinsvm.data.TwoClasses;
import twinsvm.method.BinaryFit;
import twinsvm.method.BinaryMethod;
import twinsvm.solver.dispatch.Capacity;
import twinsvm.solver.dispatch.Formulation;
import twinsvm.solver.dispatch.Workspace;

/** A method that is two problems and the nearest-plane rule. It also trains on a cluster. */
public interface TwinMethod extends BinaryMethod, Formulation<TwoClasses> {

  PlaneNorm distance();

  @Override
  default Capacity capacity() {
    return space().capacity();
  }

  @Override
  default BinaryFit fit(TwoClasses data, Workspace work) {
    return distance().nearest(solve(data, work), work);
  }
}
