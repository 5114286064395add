/** What all readers of data files share (bytes, text, numbers, options), and safe writing. */
@NullMarked
package twinsvm.files;

import org.jspecify.annotations.NullMarked;
