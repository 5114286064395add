package twinsvm.solver.dual;

import java.util.List;
import twinsvm.kernel.KernelBlock;
import twinsvm.kernel.KernelMatrix;
import twinsvm.math.Vectors;
import twinsvm.solver.Convergence;
import twinsvm.solver.Problem;
import twinsvm.solver.Run;
import twinsvm.solver.Solution;

/**
 * Solves problems whose kernel matrix is small enough to compute once and keep:
 *
 * <pre>minimise over z:  ridge/2 |z|^2 + sum_i loss_i(z . phi(x_i))</pre>
 *
 * <p>The algorithm is dual coordinate descent in random order (Hsieh, Chang, Lin, Keerthi and
 * Sundararajan, 2008, "A dual coordinate descent method for large-scale linear SVM"), applied to
 * the kernel matrix. The result is an exponential moving average of the iterates.
 *
 * <p>It stops when the average's relative duality gap is within the tolerance, or at a limit on
 * passes. For n rows, a step costs O(n) and a pass O(n^2).
 */
public final class WholeDescent {

  /** Up to this many rows, rereading the stored kernel is faster than recomputing it in blocks. */
  public static final int MAX_ROWS = 2000;

  private static final String NAME = "coordinate descent on the kernel matrix";

  /** A problem that needs more passes is ill-conditioned, and better solved by Newton's method. */
  private static final int MAX_PASSES = 300;

  /** The duality gap is checked this often, since it evaluates every loss and its conjugate. */
  private static final int PASSES_PER_GAP = 2;

  /** The weight of the latest pass in the mean. */
  private static final double AVERAGING_WEIGHT = 0.6;

  private WholeDescent() {}

  public static List<Solution> solve(KernelMatrix kernel, List<Problem> problems, Run run) {
    AveragedPlane[] planes =
        problems.stream().map(p -> new AveragedPlane(p, kernel, run)).toArray(AveragedPlane[]::new);
    KernelBlock block = AveragedPlane.start(planes, run).block(Vectors.range(0, kernel.size()));
    return run.workers().map(planes.length, p -> descend(planes[p], block, run));
  }

  private static Solution descend(AveragedPlane plane, KernelBlock block, Run run) {
    int[] all = Vectors.range(0, plane.scores.length);
    for (int pass = 0; ; pass++) {
      if (pass % PASSES_PER_GAP == 0) {
        double gap = plane.gap();
        boolean converged = gap <= run.accuracy().descent();
        if (converged || pass >= MAX_PASSES) {
          return plane.solution(new Convergence(NAME, pass, gap, converged));
        }
        run.progress(NAME, pass, gap);
      }
      plane.current.sweep(all, block, plane.scores, 1);
      plane.average(AVERAGING_WEIGHT);
    }
  }
}
