/** Attribute evaluators. */
@NullMarked
package weka.attributeSelection;

import org.jspecify.annotations.NullMarked;
