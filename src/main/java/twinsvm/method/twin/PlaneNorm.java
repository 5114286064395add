package twinsvm.method.twin;

import java.util.List;
import twinsvm.method.BinaryFit;
import twinsvm.method.Collapse;
import twinsvm.method.NearestPlane;
import twinsvm.solver.ScoreRange;
import twinsvm.solver.Solution;
import twinsvm.solver.dispatch.Workspace;
import twinsvm.solver.distributed.DistributedSolver.Solved;

/** What the nearest-plane rule divides each |f| by. The papers differ. */
public enum PlaneNorm {
  /** The plane's norm in the kernel's own space. */
  KERNEL_SPACE,
  /** The Euclidean norm of the coefficients of explicit features. */
  COEFFICIENTS,
  /** Nothing. */
  NONE;

  /** This norm for a perpendicular distance, and none for a raw one. */
  public PlaneNorm under(Distance distance) {
    return distance == Distance.RAW ? NONE : this;
  }

  /** The model that picks the nearer of two planes. It warns of one that has collapsed. */
  public BinaryFit nearest(List<Solution> planes, Workspace work) {
    return nearestOf(
        planes.stream().map(plane -> new Solved(plane, ScoreRange.of(plane.scores()))).toList(),
        work);
  }

  /** The same, given the range of each plane's training scores. */
  public BinaryFit nearestOf(List<Solved> planes, Workspace work) {
    Solution first = checked(planes.get(0), 1, work);
    Solution second = checked(planes.get(1), 2, work);
    return BinaryFit.of(List.of(first, second), new NearestPlane(norm(first), norm(second)));
  }

  private static Solution checked(Solved plane, int number, Workspace work) {
    return Collapse.check(
        plane.solution(), plane.scores(), "Plane " + number, "Lower -c" + number, work);
  }

  double norm(Solution plane) {
    return switch (this) {
      case KERNEL_SPACE -> plane.length();
      case COEFFICIENTS -> plane.coefficientNorm();
      case NONE -> 1;
    };
  }
}
