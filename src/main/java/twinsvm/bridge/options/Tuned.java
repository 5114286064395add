package twinsvm.bridge.options;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * What AutoTune tries for an option, declared on its getter. For a number, give either multiples or
 * values, from the smoothest model to the most flexible: the earlier wins a near tie. An enum takes
 * neither: all its constants are tried, the scheme's own first.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Tuned {

  /** Multiples of the value that the scheme has. */
  double[] times() default {};

  double[] values() default {};

  /** The flag, without its dash, of an option that takes the same value. */
  String with() default "";
}
