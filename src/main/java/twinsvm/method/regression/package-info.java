/** Methods that predict numbers: twin bounds, and chains of epsilon-SVRs. */
@NullMarked
package twinsvm.method.regression;

import org.jspecify.annotations.NullMarked;
