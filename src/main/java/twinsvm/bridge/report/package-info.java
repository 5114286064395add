/** Tells the user what is happening: progress, warnings, errors and citations. */
@NullMarked
package twinsvm.bridge.report;

import org.jspecify.annotations.NullMarked;
