/** Refuses data that a scheme cannot take, or that was probably misread, and names the remedy. */
@NullMarked
package twinsvm.bridge.checks;

import org.jspecify.annotations.NullMarked;
