/** SVMs that also learn from the rows whose class is missing. */
@NullMarked
package weka.classifiers.semisupervised;

import org.jspecify.annotations.NullMarked;
