/** Methods with a single plane. */
@NullMarked
package twinsvm.method.svm;

import org.jspecify.annotations.NullMarked;
