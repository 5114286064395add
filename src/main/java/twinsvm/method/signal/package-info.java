/** Signal processing for trials of several channels, such as EEG. */
@NullMarked
package twinsvm.method.signal;

import org.jspecify.annotations.NullMarked;
