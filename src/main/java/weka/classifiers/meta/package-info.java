/** Schemes that work round another classifier. */
@NullMarked
package weka.classifiers.meta;

import org.jspecify.annotations.NullMarked;
