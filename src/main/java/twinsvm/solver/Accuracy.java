package twinsvm.solver;

/**
 * The relative duality gap to reach.
 *
 * @param required a solve has converged at this gap
 * @param aim Newton's method goes on to this one while that is cheap
 * @param descent where descent on a kernel stops, since each further pass costs as much as the
 *     first
 */
public record Accuracy(double required, double aim, double descent) {
  /** Up to this many training rows, solving exactly costs little. */
  public static final int SMALL = 2000;

  private static final Accuracy EXACT = new Accuracy(1e-8, 1e-12, 1e-8);
  private static final Accuracy CLOSE = new Accuracy(1e-3, 1e-3, 5e-3);

  /** The user's tolerance, or for 0 the one that suits this many rows. */
  public static Accuracy of(double tolerance, int rows) {
    if (tolerance > 0) {
      return new Accuracy(tolerance, tolerance, tolerance);
    }
    return rows <= SMALL ? EXACT : CLOSE;
  }

  /** Whether descent methods would need too many passes. */
  public boolean isTight() {
    return required < 1e-4;
  }
}
