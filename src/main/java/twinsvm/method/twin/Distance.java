package twinsvm.method.twin;

import java.util.List;
import twinsvm.method.BinaryFit;
import twinsvm.method.Collapse;
import twinsvm.method.NearestPlane;
import twinsvm.solver.Solution;
import twinsvm.solver.Workspace;

/** What the nearest-plane rule divides each |f| by. The papers differ. */
public enum Distance {
  /** The plane's norm in the kernel's own space. */
  PERPENDICULAR,
  /** The Euclidean norm of the coefficients of explicit features. */
  COEFFICIENTS,
  /** Nothing. */
  RAW;

  /** The model that picks the nearer of two planes. It warns of one that has collapsed. */
  public BinaryFit nearest(List<Solution> planes, Workspace work) {
    Solution first = Collapse.check(planes.get(0), "Plane 1", "Lower -c1", work);
    Solution second = Collapse.check(planes.get(1), "Plane 2", "Lower -c2", work);
    return BinaryFit.of(List.of(first, second), new NearestPlane(norm(first), norm(second)));
  }

  double norm(Solution plane) {
    return switch (this) {
      case PERPENDICULAR -> plane.length();
      case COEFFICIENTS -> plane.coefficientNorm();
      case RAW -> 1;
    };
  }
}
