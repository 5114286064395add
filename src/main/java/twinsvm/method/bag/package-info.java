/** Multi-instance methods, which label a bag of rows as a whole. */
@NullMarked
package twinsvm.method.bag;

import org.jspecify.annotations.NullMarked;
