/** Filters that learn from the class. */
@NullMarked
package weka.filters.supervised.attribute;

import org.jspecify.annotations.NullMarked;
