/** Choosing, retyping and matching columns, whatever the format of their file. */
@NullMarked
package twinsvm.files.columns;

import org.jspecify.annotations.NullMarked;
