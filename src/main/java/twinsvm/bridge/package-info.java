/** Everything that the Weka schemes share: encoding, options, progress and text. */
@NullMarked
package twinsvm.bridge;

import org.jspecify.annotations.NullMarked;
