/** The search for good options: folds, metrics, successive halving, and cheap held-out scores. */
@NullMarked
package twinsvm.selection.tuning;

import org.jspecify.annotations.NullMarked;
