/** Solvers for hinge losses on worst-case margins, which couple rows or coefficients. */
@NullMarked
package twinsvm.solver.robust;

import org.jspecify.annotations.NullMarked;
