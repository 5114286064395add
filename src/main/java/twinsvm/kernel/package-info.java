/** Kernel tiles, feature maps and the planes that live in them. */
@NullMarked
package twinsvm.kernel;

import org.jspecify.annotations.NullMarked;
