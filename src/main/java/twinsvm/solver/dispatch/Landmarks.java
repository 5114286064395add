package twinsvm.solver.dispatch;

import twinsvm.data.Rows;
import twinsvm.math.Limits;
import twinsvm.math.Memory;
import twinsvm.math.Vectors;

/** Decides how many training rows form the basis of a kernel model, and draws them. */
public final class Landmarks {
  /** The value of -landmarks that leaves their number to this class. */
  public static final int AUTOMATIC = -1;

  /** Explicit features cost rows x landmarks^2, which the automatic number holds to this. */
  private static final double WORK_BUDGET = 1e11;

  private static final int MAX_AUTOMATIC = 2000;
  private static final int MIN_AUTOMATIC = 500;

  /** The most rows for which one problem still gets the largest automatic basis. */
  static final int ROWS_AT_FULL_BASIS = (int) (WORK_BUDGET / MAX_AUTOMATIC / MAX_AUTOMATIC);

  private final int requested;
  private final long seed;
  private final FitLog log;

  Landmarks(int requested, long seed, FitLog log) {
    this.requested = requested;
    this.seed = seed;
    this.log = log;
  }

  boolean areAutomatic() {
    return requested == AUTOMATIC;
  }

  /** Whether the exact kernel is wanted, for a solver that can afford it on maxExactRows. */
  boolean takeEveryRow(int rows, int maxExactRows) {
    return requested == AUTOMATIC ? rows <= maxExactRows : requested == 0 || requested >= rows;
  }

  void notePivots() {
    log.note(
        "The kernel has low rank on these rows, so one model is fitted on pivots that nearly span"
            + " them.");
  }

  /** The rows of the basis, with a note in the log if they are not all. */
  public int[] draw(Rows rows) {
    return drawForSolves(rows, 1);
  }

  /** The same where about this many problems share the budget. */
  public int[] drawForSolves(Rows rows, int solves) {
    return Vectors.sample(rows.size(), count(rows.size(), solves), seed);
  }

  /** The size of the basis for this many rows and about this many problems. */
  public int count(long rows, int solves) {
    long count = requested == 0 ? rows : requested;
    if (count == AUTOMATIC) {
      count = automatic(rows, solves);
    }
    if (count < rows) {
      log.note(
          "This model is approximate: its basis is "
              + count
              + " landmark rows drawn at random. Raise -landmarks for more accuracy; 0 takes every"
              + " row.");
    }
    count = Math.min(count, rows);
    if (count > Limits.BASIS_ROWS) {
      throw new IllegalArgumentException(
          "A basis of "
              + count
              + " rows costs time cubic in them, and the limit is "
              + Limits.BASIS_ROWS
              + ". Lower -landmarks.");
    }
    Memory.require(
        24 * Math.pow((double) count, 2), "A basis of " + count + " rows", "Lower -landmarks");
    return (int) count;
  }

  /** The automatic size of the basis for this many rows and about this many problems. */
  static int automatic(long rows, int solves) {
    int affordable = (int) Math.sqrt(WORK_BUDGET / solves / (double) rows) / 100 * 100;
    return Math.max(MIN_AUTOMATIC, Math.min(MAX_AUTOMATIC, affordable));
  }
}
