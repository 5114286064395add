package twinsvm.solver;

/**
 * The relative duality gap to reach.
 *
 * @param required a solve has converged at this gap
 * @param aim Newton's method goes on to this one while that is cheap
 */
record Accuracy(double required, double aim) {
  /** Up to this many training rows, solving exactly costs little. */
  static final int SMALL = 2000;

  private static final Accuracy EXACT = new Accuracy(1e-8, 1e-12);
  private static final double LARGE_PROBLEM_GAP = 1e-3;

  /** The user's tolerance, or for 0 the one that suits this many rows. */
  static Accuracy of(double tolerance, int rows) {
    double gap = tolerance > 0 ? tolerance : LARGE_PROBLEM_GAP;
    return tolerance == 0 && rows <= SMALL ? EXACT : new Accuracy(gap, gap);
  }

  /** Whether descent methods would need too many passes. */
  boolean isTight() {
    return required < 1e-4;
  }
}
