/** Runs the Newton and least squares solvers on shards of rows that a cluster holds. */
@NullMarked
package twinsvm.solver.distributed;

import org.jspecify.annotations.NullMarked;
