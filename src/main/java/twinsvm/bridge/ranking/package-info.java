/** Ranks attributes by how much a trained model's predictions depend on them. */
@NullMarked
package twinsvm.bridge.ranking;

import org.jspecify.annotations.NullMarked;
