/** Solvers that factor a matrix: semismooth Newton, the normal equations and leave-one-out. */
@NullMarked
package twinsvm.solver.newton;

import org.jspecify.annotations.NullMarked;
