/** Single planes that guard against uncertain attribute values or the worst losses. */
@NullMarked
package twinsvm.method.robust;

import org.jspecify.annotations.NullMarked;
