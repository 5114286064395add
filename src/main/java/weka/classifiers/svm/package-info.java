/** Support vector machines with a single plane. */
@NullMarked
package weka.classifiers.svm;

import org.jspecify.annotations.NullMarked;
