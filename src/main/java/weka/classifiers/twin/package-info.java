/** Classifiers with one plane per class. */
@NullMarked
package weka.classifiers.twin;

import org.jspecify.annotations.NullMarked;
