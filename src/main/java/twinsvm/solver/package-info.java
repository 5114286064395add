/**
 * The vocabulary that methods and solvers share: a problem, its losses, a solution and a report.
 */
@NullMarked
package twinsvm.solver;

import org.jspecify.annotations.NullMarked;
