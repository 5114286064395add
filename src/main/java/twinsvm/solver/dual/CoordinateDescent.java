package twinsvm.solver.dual;

import java.util.SplittableRandom;
import twinsvm.data.Rows;
import twinsvm.kernel.features.Features;
import twinsvm.math.Vectors;
import twinsvm.solver.Convergence;
import twinsvm.solver.Problem;
import twinsvm.solver.Run;
import twinsvm.solver.Solution;

/**
 * Solves a wide or sparse linear problem:
 *
 * <pre>minimise over z:  ridge/2 |z|^2 + sum_i loss_i(z . phi(x_i))</pre>
 *
 * <p>The algorithm is dual coordinate descent in random order with shrinking (Hsieh, Chang, Lin,
 * Keerthi and Sundararajan, 2008, "A dual coordinate descent method for large-scale linear SVM").
 * With c the rows' centre, the weights are sum_i a_i (x_i - c), kept as the sparse sum and the
 * multiple of c.
 *
 * <p>It stops when the relative duality gap is within the tolerance, or at a limit on passes. A
 * step costs O(stored entries of its row).
 */
public final class CoordinateDescent {
  private static final String NAME = "dual coordinate descent";

  /** The limit on passes is the number that reads this many entries, which bounds the time. */
  private static final double MAX_ENTRIES_READ = 1e9;

  /** The limit on passes for the largest data, which still need this many to converge. */
  private static final int MIN_PASS_LIMIT = 200;

  /** The limit on passes for small data. */
  private static final int MAX_PASS_LIMIT = 1000;

  /** The work between two checks of the gap, in passes over all the rows. */
  private static final int PASSES_PER_CHECK = 3;

  /** Bounds the sweeps over a small active set, since shrunk rows may have to re-enter it. */
  private static final int MAX_SWEEPS_PER_CHECK = 30;

  /** Rows are prefetched in groups of this size, since their random order misses the cache. */
  private static final int ROWS_PER_FETCH = 16;

  /** A check counts as at least this many passes, so that a small active set reaches the limit. */
  private static final double MIN_PASSES_PER_CHECK = 0.1;

  private final Features phi;
  private final Rows rows;
  private final Run run;
  private final DualPlane plane;
  private final double[] rowsDotCentre;
  private final double centreSquared;
  private final double[] storedSum;
  private double total;
  private double storedSumDotCentre;

  @SuppressWarnings("unused") // See Rows.fetch.
  private double fetched;

  public CoordinateDescent(Features phi, Problem problem, Run run) {
    this.phi = phi;
    this.run = run;
    rows = phi.rows();
    plane = DualPlane.lagging(problem, phi, rows.squaredDistancesTo(rows.centre()), run.random());
    centreSquared = Vectors.dot(rows.centre(), rows.centre());
    storedSum = new double[rows.width()];
    rowsDotCentre = new double[rows.size()];
    for (int i = 0; i < rows.size(); i++) {
      rowsDotCentre[i] = rows.dotStored(i, rows.centre());
      add(i, plane.coefficients[i]);
    }
  }

  public Solution solve() {
    SplittableRandom random = run.random();
    double[] scores = new double[rows.size()];
    int[] active = new int[rows.size()];
    double cap =
        Math.max(MIN_PASS_LIMIT, Math.min(MAX_PASS_LIMIT, MAX_ENTRIES_READ / rows.storedEntries()));
    for (double passes = 0; ; ) {
      int count = 0;
      for (int i = 0; i < scores.length; i++) {
        scores[i] = score(i);
        // Shrinking: a row that would not move now is skipped until the next check.
        if (plane.best(i, scores[i]) != plane.coefficients[i]) {
          active[count++] = i;
        }
      }
      double gap = plane.gap(scores);
      boolean converged = gap <= run.accuracy().required();
      if (converged || passes >= cap) {
        return plane.solution(phi, scores, new Convergence(NAME, passes, gap, converged));
      }
      run.progress(NAME, passes, gap);
      double share = Math.max(count, 1.0) / scores.length;
      int sweeps = (int) Math.min(MAX_SWEEPS_PER_CHECK, PASSES_PER_CHECK / share);
      for (int sweep = 0; sweep < sweeps; sweep++) {
        run.workers().checkStop();
        Vectors.shuffle(active, count, random);
        sweep(active, count);
      }
      passes += Math.max(MIN_PASSES_PER_CHECK, sweeps * share);
    }
  }

  private void sweep(int[] active, int count) {
    for (int k = 0; k < count; k++) {
      if (k % ROWS_PER_FETCH == 0) {
        fetched += rows.fetch(active, k, Math.min(count, k + ROWS_PER_FETCH));
      }
      add(active[k], plane.step(active[k], score(active[k])));
    }
    plane.endSweep();
  }

  private double score(int row) {
    return rows.dotStored(row, storedSum)
        - storedSumDotCentre
        + total * (centreSquared - rowsDotCentre[row]);
  }

  private void add(int row, double change) {
    if (change != 0) {
      rows.addStored(row, change, storedSum);
      total += change;
      storedSumDotCentre += change * rowsDotCentre[row];
    }
  }
}
