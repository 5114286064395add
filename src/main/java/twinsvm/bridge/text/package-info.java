/** The parts of a model's text: a tuner's search, the attribute ranking, weights and clusters. */
@NullMarked
package twinsvm.bridge.text;

import org.jspecify.annotations.NullMarked;
