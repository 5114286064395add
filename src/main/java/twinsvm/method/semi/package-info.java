/** Methods that also learn from unlabelled rows. */
@NullMarked
package twinsvm.method.semi;

import org.jspecify.annotations.NullMarked;
