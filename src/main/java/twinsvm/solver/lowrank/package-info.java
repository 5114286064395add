/** Solves problems over an exact kernel of low numerical rank, with a gap for the true kernel. */
@NullMarked
package twinsvm.solver.lowrank;

import org.jspecify.annotations.NullMarked;
