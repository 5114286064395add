/** Semi-supervised loops round any Weka classifier. */
@NullMarked
package twinsvm.bridge.meta;

import org.jspecify.annotations.NullMarked;
