/** Rank statistics over many data sets, and the experiments that feed them. */
@NullMarked
package twinsvm.bridge.study;

import org.jspecify.annotations.NullMarked;
