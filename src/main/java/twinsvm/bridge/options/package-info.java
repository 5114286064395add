/** Strict parsing, checking and editing of the options that schemes declare by annotation. */
@NullMarked
package twinsvm.bridge.options;

import org.jspecify.annotations.NullMarked;
