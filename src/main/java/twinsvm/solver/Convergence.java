package twinsvm.solver;

import java.io.Serializable;

/**
 * How a solver ended.
 *
 * @param solver its name, for the model's text
 * @param passes its work, in Newton steps or in visits to every row
 * @param gap the duality gap as a share of the objective; NaN if the solver has none
 * @param converged false if it gave up before reaching its tolerance
 */
public record Convergence(String solver, double passes, double gap, boolean converged)
    implements Serializable {
  private static final long serialVersionUID = 1;
}
