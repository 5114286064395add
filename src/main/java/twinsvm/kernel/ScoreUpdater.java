package twinsvm.kernel;

/** Keeps the scores K a of several planes current as their coefficients a change. */
public interface ScoreUpdater {
  /** Adds changes[p][k] times the kernel row which[k] to scores[p], for every plane p. */
  void add(int[] which, double[][] changes, double[][] scores);

  /** The kernel among the chosen rows. The next call may overwrite it. */
  KernelBlock block(int[] which);
}
