/** What a method is, and the decision rules that methods share. */
@NullMarked
package twinsvm.method;

import org.jspecify.annotations.NullMarked;
