/** Explicit and centred feature maps: linear, kernel surface and Nystrom. */
@NullMarked
package twinsvm.kernel.features;

import org.jspecify.annotations.NullMarked;
