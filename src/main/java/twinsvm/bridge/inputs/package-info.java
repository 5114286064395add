/**
 * Decides what a scheme reads of a table: which attributes are inputs, and which rows are related.
 */
@NullMarked
package twinsvm.bridge.inputs;

import org.jspecify.annotations.NullMarked;
