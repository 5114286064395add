package twinsvm.solver.dual;

import java.util.List;
import twinsvm.kernel.KernelBlock;
import twinsvm.kernel.KernelMatrix;
import twinsvm.math.Vectors;
import twinsvm.solver.Convergence;
import twinsvm.solver.Problem;
import twinsvm.solver.Run;
import twinsvm.solver.Solution;

/** Dual coordinate descent on a kernel that is small enough to compute once and keep. */
public final class WholeDescent {
  /** Up to this many rows, reading the kernel many times beats computing it a few times. */
  public static final int MOST_ROWS = 2000;

  private static final String NAME = "coordinate descent on the kernel matrix";
  private static final int MOST_PASSES = 300;
  private static final int PASSES_PER_GAP = 2;

  /** The weight of the latest pass in the mean. */
  private static final double SHARE = 0.6;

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
        if (converged || pass >= MOST_PASSES) {
          return plane.solution(new Convergence(NAME, pass, gap, converged));
        }
        run.progress(NAME, pass, gap);
      }
      plane.current.sweep(all, block, plane.scores, 1);
      plane.average(SHARE);
    }
  }
}
