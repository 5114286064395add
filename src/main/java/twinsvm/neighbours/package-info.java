/** Exact and approximate nearest-neighbour search. */
@NullMarked
package twinsvm.neighbours;

import org.jspecify.annotations.NullMarked;
