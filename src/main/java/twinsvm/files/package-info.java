/** Reading people's data files, and writing files safely. */
@NullMarked
package twinsvm.files;

import org.jspecify.annotations.NullMarked;
