/** The innermost loops of matrix products and kernels, in plain Java and on the Vector API. */
@NullMarked
package twinsvm.math.loops;

import org.jspecify.annotations.NullMarked;
