package twinsvm.bridge.options;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The values that a numeric option takes, declared on its getter. It is checked when options are
 * parsed and before training, but not by the setter: Weka's editor calls that on every keystroke.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Range {

  double above() default Double.NEGATIVE_INFINITY;

  double atLeast() default Double.NEGATIVE_INFINITY;

  double below() default Double.POSITIVE_INFINITY;

  double atMost() default Double.POSITIVE_INFINITY;

  /** One more value with a meaning of its own, such as -1 for "automatic". */
  double or() default Double.NaN;
}
