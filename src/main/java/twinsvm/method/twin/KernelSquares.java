package twinsvm.method.twin;

import java.util.Optional;
import twinsvm.data.Sums;
import twinsvm.data.TwoClasses;
import twinsvm.method.BinaryFit;
import twinsvm.solver.Problem;
import twinsvm.solver.dispatch.Space;
import twinsvm.solver.dispatch.Workspace;

/** Least squares twins with a choice of kernel form, which differ only in the rows' weights. */
interface KernelSquares extends TwinMethod {
  double GREEDY_TOLERANCE = 1e-4;

  /** Whether to use the paper's own solver. */
  boolean greedy();

  /** Whether the planes lie on a surface, and not in the kernel's own space. */
  boolean surface();

  @Override
  default Space space() {
    return surface() ? new Space.Surface() : new Space.KernelTrick();
  }

  @Override
  default Optional<String> needsOneMachine() {
    return greedy()
        ? Optional.of("-solver smo needs all the rows on one machine. Leave -solver out.")
        : Optional.empty();
  }

  @Override
  default BinaryFit fit(TwoClasses data, Workspace work) {
    if (!greedy()) {
      return TwinMethod.super.fit(data, work);
    }
    double given = work.settings().tolerance();
    double tolerance = given > 0 ? given : GREEDY_TOLERANCE;
    Problem[] problems = problems(Sums.of(data)).on(data);
    return distance()
        .nearest(work.solveGreedily(work.maps().matrix(data.rows(), 1), tolerance, problems), work);
  }
}
