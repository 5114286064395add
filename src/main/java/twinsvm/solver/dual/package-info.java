/** Coordinate descent on the dual problem, with one variable for each row. */
@NullMarked
package twinsvm.solver.dual;

import org.jspecify.annotations.NullMarked;
