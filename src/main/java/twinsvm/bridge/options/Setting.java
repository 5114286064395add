package twinsvm.bridge.options;

import org.jspecify.annotations.Nullable;

/** An option, as far as a tuner needs to know it. Each method throws in words at a bad value. */
public interface Setting {
  /** With its dash. */
  String flag();

  Class<?> type();

  boolean isSwitch();

  Object parse(String text);

  void set(Object scheme, @Nullable Object value);

  void check(Object scheme);

  /** The scheme's value as it is typed on the command line. */
  String text(Object scheme);
}
