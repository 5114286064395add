/** One reader for each file format, and the choice among them. */
@NullMarked
package twinsvm.files.formats;

import org.jspecify.annotations.NullMarked;
