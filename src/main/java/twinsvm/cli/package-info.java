/** Commands behind the launcher. */
@NullMarked
package twinsvm.cli;

import org.jspecify.annotations.NullMarked;
