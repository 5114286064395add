/** Encoded rows, their scaling and their division into classes. */
@NullMarked
package twinsvm.data;

import org.jspecify.annotations.NullMarked;
