/** Reading tables whose layout and column types have to be detected. */
@NullMarked
package twinsvm.files.table;

import org.jspecify.annotations.NullMarked;
