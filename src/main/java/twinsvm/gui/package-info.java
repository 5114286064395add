/** Pictures, and the windows that show them. No scheme depends on this package. */
@NullMarked
package twinsvm.gui;

import org.jspecify.annotations.NullMarked;
