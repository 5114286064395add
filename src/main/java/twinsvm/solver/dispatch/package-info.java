/** A method's way into the core: it makes feature maps, picks the solver and logs the outcome. */
@NullMarked
package twinsvm.solver.dispatch;

import org.jspecify.annotations.NullMarked;
