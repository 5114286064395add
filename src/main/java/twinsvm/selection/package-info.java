/** From two-class models to probabilities over any number of classes. */
@NullMarked
package twinsvm.selection;

import org.jspecify.annotations.NullMarked;
