/** Methods with one plane per class. */
@NullMarked
package twinsvm.method.twin;

import org.jspecify.annotations.NullMarked;
