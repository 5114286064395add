/** Clustering by planes, the labels that it starts from, and density peaks. */
@NullMarked
package twinsvm.method.cluster;

import org.jspecify.annotations.NullMarked;
