package twinsvm.solver.robust;

import twinsvm.solver.Solution;

/**
 * The solution of a problem over {@link Hinges}.
 *
 * @param objective the primal objective
 * @param collapsed whether a constant does as well, so that the plane is mere rounding error
 */
public record Optimum(Solution solution, double objective, boolean collapsed) {

  /** A relative gain over the best constant that is this small counts as none. */
  private static final double ROUNDING_ERROR = 1e-10;

  static Optimum of(Solution solution, double objective, Hinges hinges) {
    return new Optimum(
        solution, objective, objective >= (1 - ROUNDING_ERROR) * hinges.lossOfConstant());
  }
}
