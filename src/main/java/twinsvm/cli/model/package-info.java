/**
 * The commands train and predict: from a data file to a model, and on to a table of predictions.
 */
@NullMarked
package twinsvm.cli.model;

import org.jspecify.annotations.NullMarked;
