/** Training on Apache Spark: the rows, sums over them, a Pipeline stage and a job. */
@NullMarked
package twinsvm.spark;

import org.jspecify.annotations.NullMarked;
