/** Learns a transform of the attributes under which a radial kernel predicts well. */
@NullMarked
package twinsvm.selection.learned;

import org.jspecify.annotations.NullMarked;
