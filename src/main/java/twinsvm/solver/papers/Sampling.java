package twinsvm.solver.papers;

/**
 * How a stochastic solver draws the rows of a step. A size of 0 takes every row, without sampling.
 *
 * @param size the rows per step, or per term of the problem
 * @param shuffled whether steps take consecutive slices of a shuffle of all the rows
 */
public record Sampling(int size, boolean shuffled) {

  /**
   * Rows from each term of the problem, with replacement and with probabilities proportional to
   * weight.
   */
  public static Sampling perTerm(int size) {
    return new Sampling(size, false);
  }

  /** Consecutive slices of a shuffle, which is redrawn when it has no whole slice left. */
  public static Sampling epochs(int size) {
    return new Sampling(size, true);
  }
}
