/** Cuts many rows into overlapping regions, and fits any supervised method in each. */
@NullMarked
package twinsvm.selection.cells;

import org.jspecify.annotations.NullMarked;
