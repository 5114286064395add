/** Kernel functions, their evaluation in tiles, and the fitted planes that use them. */
@NullMarked
package twinsvm.kernel;

import org.jspecify.annotations.NullMarked;
