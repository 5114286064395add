/** The algorithms that papers propose, which a scheme's -solver option runs in place of ours. */
@NullMarked
package twinsvm.solver.papers;

import org.jspecify.annotations.NullMarked;
