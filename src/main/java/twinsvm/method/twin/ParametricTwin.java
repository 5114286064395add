package twinsvm.method.twin;

import static twinsvm.solver.Loss.hinge;

import java.util.List;
import twinsvm.data.Rows;
import twinsvm.data.TwoClasses;
import twinsvm.kernel.FeatureMap;
import twinsvm.method.BinaryFit;
import twinsvm.method.BinaryMethod;
import twinsvm.solver.Problem;
import twinsvm.solver.Solution;
import twinsvm.solver.dispatch.Capacity;
import twinsvm.solver.dispatch.Landmarks;
import twinsvm.solver.dispatch.Workspace;

/** The twin parametric-margin SVM (Peng, 2011): the hinge, a free bias and the kernel trick. */
public record ParametricTwin(ParametricMargins margins) implements BinaryMethod {
  /** These duals take many more passes than the other twins', so the exact kernel ends sooner. */
  private static final int MOST_EXACT_ROWS = 25_000;

  @Override
  public Capacity capacity() {
    return Capacity.exact(MOST_EXACT_ROWS);
  }

  @Override
  public BinaryFit fit(TwoClasses data, Workspace work) {
    Problem[] problems = {
      margins.firstPlane(data, hinge()).withFreeBias(),
      margins.secondPlane(data, hinge()).withFreeBias()
    };
    List<Solution> planes = work.solve(features(data.rows(), work), problems);
    double[] norms = new double[2];
    for (int p = 0; p < 2; p++) {
      Solution plane = planes.get(p);
      double norm = plane.length();
      boolean beatsZero = norm * norm / 2 + problems[p].lossAt(plane.scores()) < 0;
      norms[p] = ParametricMargins.checkedNorm(p + 1, plane, norm, beatsZero, work);
    }
    return ParametricMargins.model(data, planes, norms, false);
  }

  private static FeatureMap features(Rows rows, Workspace work) {
    boolean automatic = work.settings().landmarks() == Landmarks.AUTOMATIC;
    return automatic && rows.size() > MOST_EXACT_ROWS
        ? work.maps().kernelCoordinates(rows, 1)
        : work.maps().kernelTrick(rows);
  }
}
