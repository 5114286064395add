/** The shared problem, its solvers, and the workspace that picks among them. */
@NullMarked
package twinsvm.solver;

import org.jspecify.annotations.NullMarked;
