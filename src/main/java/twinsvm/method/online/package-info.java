/** Methods that grow a kernel model a row at a time, and solve no problem. */
@NullMarked
package twinsvm.method.online;

import org.jspecify.annotations.NullMarked;
