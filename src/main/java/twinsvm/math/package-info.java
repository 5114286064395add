/** Vectorised loops, Cholesky, threads and cancellation. */
@NullMarked
package twinsvm.math;

import org.jspecify.annotations.NullMarked;
