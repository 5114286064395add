package twinsvm.method.twin;

import java.util.List;
import twinsvm.data.Sums;
import twinsvm.data.TwoClasses;
import twinsvm.method.BinaryFit;
import twinsvm.method.StatedMethod;
import twinsvm.solver.Problem;
import twinsvm.solver.Solution;
import twinsvm.solver.dispatch.Formulation;
import twinsvm.solver.dispatch.Workspace;

/** A method that is two problems and the nearest-plane rule. It also trains on a cluster. */
public interface TwinMethod extends StatedMethod, Formulation<TwoClasses> {

  PlaneNorm distance();

  @Override
  default boolean dividesByNorms() {
    return distance() != PlaneNorm.NONE;
  }

  @Override
  default Problem[] problemsOn(TwoClasses data) {
    return problems(Sums.of(data)).on(data);
  }

  @Override
  default BinaryFit decide(List<Solution> planes, Workspace work) {
    return distance().nearest(planes, work);
  }

  @Override
  default BinaryFit fit(TwoClasses data, Workspace work) {
    return decide(solve(data, work), work);
  }
}
