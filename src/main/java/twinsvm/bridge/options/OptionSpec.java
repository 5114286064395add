package twinsvm.bridge.options;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import twinsvm.data.Scaling;
import twinsvm.method.Spelled;
import weka.classifiers.Classifier;
import weka.classifiers.functions.supportVector.Kernel;
import weka.core.OptionMetadata;
import weka.core.Utils;
import weka.filters.Filter;

/** One option: a bean property whose getter carries Weka's annotation. */
public record OptionSpec(OptionMetadata about, Method getter, Method setter) implements Setting {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]+)?");

  /** The word for an infinite value, which an option takes only if its range says so. */
  private static final String INFINITY = "inf";

  public static boolean isNumber(String text) {
    return NUMBER.matcher(text.trim()).matches();
  }

  @Override
  public String flag() {
    return "-" + about.commandLineParamName();
  }

  @Override
  public Class<?> type() {
    return getter.getReturnType();
  }

  @Override
  public boolean isSwitch() {
    return type() == boolean.class;
  }

  boolean isNumeric() {
    return type() == double.class || type() == int.class;
  }

  public @Nullable Object get(Object scheme) {
    return call(getter, scheme);
  }

  @Override
  public void set(Object scheme, @Nullable Object value) {
    call(setter, scheme, value);
  }

  @Override
  public String text(Object scheme) {
    Object value = get(scheme);
    return value instanceof Kernel || value instanceof Filter || value instanceof Classifier
        ? Utils.toCommandLine(value)
        : spell(value);
  }

  @Override
  public Object parse(String text) {
    if (type() == Kernel.class) {
      return KernelOption.parse(text);
    }
    if (type() == Filter.class) {
      return parseFilter(text);
    }
    if (type() == Classifier.class) {
      return BaseOption.parse(flag(), text);
    }
    if (type().isEnum()) {
      return Arrays.stream(type().getEnumConstants())
          .filter(constant -> spell(constant).equals(text))
          .findFirst()
          .orElseThrow(() -> refusal(text));
    }
    if (type() == String.class) {
      return text;
    }
    if (text.equals(INFINITY) && takesInfinity()) {
      return Double.POSITIVE_INFINITY;
    }
    if (!isNumber(text) || Double.isInfinite(Double.parseDouble(text))) {
      throw refusal(text);
    }
    double number = Double.parseDouble(text);
    if (type() == int.class && number != (int) number) {
      throw refusal(text);
    }
    return type() == int.class ? (Object) (int) number : (Object) number;
  }

  private Object parseFilter(String text) {
    try {
      String[] words = Utils.splitOptions(text);
      String name = words.length == 0 ? "" : words[0];
      return Utils.forName(Filter.class, name, Arrays.stream(words).skip(1).toArray(String[]::new));
    } catch (Exception | LinkageError e) {
      String cause = String.valueOf(e.getMessage()).strip();
      throw new IllegalArgumentException(refusal(text).getMessage() + " " + cause, e);
    }
  }

  /** Throws if the scheme's value is outside the declared range. */
  @Override
  public void check(Object scheme) {
    Object value = get(scheme);
    Range range = getter.getAnnotation(Range.class);
    if (takesInfinity() && spell(value).equals(INFINITY)) {
      return;
    }
    if (value == null || (value instanceof Double number && !Double.isFinite(number))) {
      throw refusal(String.valueOf(value));
    }
    if (value instanceof Kernel kernel) {
      KernelOption.check(kernel);
    }
    if (range != null
        && !(isNumber(spell(value)) && holds(range, Double.parseDouble(spell(value))))) {
      throw refusal(spell(value));
    }
  }

  /** What the option takes, in words. */
  public String allowed() {
    if (type() == Scaling.class) {
      return String.join(
          " or ",
          Arrays.stream(Scaling.values())
              .map(
                  each ->
                      spell(each)
                          + (each == Scaling.AUTO
                              ? ""
                              : " (" + each.name().toLowerCase(Locale.ROOT) + ")"))
              .toList());
    }
    if (type().isEnum()) {
      return String.join(
          " or ", Arrays.stream(type().getEnumConstants()).map(OptionSpec::spell).toList());
    }
    if (type() == Kernel.class || type() == Filter.class || type() == Classifier.class) {
      return "a Weka " + type().getSimpleName().toLowerCase(Locale.ROOT) + " with its options";
    }
    Range range = getter.getAnnotation(Range.class);
    if (range == null && !type().isPrimitive()) {
      return "text";
    }
    String kind = type() == double.class ? "a number" : "a whole number";
    return isSwitch() ? "no value" : range == null ? kind : kind + " " + describe(range);
  }

  private boolean takesInfinity() {
    Range range = getter.getAnnotation(Range.class);
    return range != null && range.or() == Double.POSITIVE_INFINITY;
  }

  private static boolean holds(Range range, double value) {
    boolean lowEnough = value < range.below() && value <= range.atMost();
    return value == range.or() || (lowEnough && value > range.above() && value >= range.atLeast());
  }

  private static String describe(Range range) {
    String[] signs = {"> ", ">= ", "< ", "<= "};
    double[] limits = {range.above(), range.atLeast(), range.below(), range.atMost()};
    List<String> parts = new ArrayList<>();
    for (int k = 0; k < signs.length; k++) {
      if (Double.isFinite(limits[k])) {
        parts.add(signs[k] + plain(limits[k]));
      }
    }
    return String.join(" and ", parts)
        + (Double.isNaN(range.or()) ? "" : ", or " + plain(range.or()));
  }

  private static String plain(double number) {
    return Double.isInfinite(number)
        ? INFINITY
        : BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }

  private static String spell(@Nullable Object value) {
    if (value instanceof Spelled spelled) {
      return spelled.spelling();
    }
    if (value instanceof Double number && number == Double.POSITIVE_INFINITY) {
      return INFINITY;
    }
    if (value instanceof Scaling scaling && scaling != Scaling.AUTO) {
      return String.valueOf(List.of(Scaling.values()).indexOf(scaling));
    }
    return value instanceof Enum<?> constant
        ? constant.name().toLowerCase(Locale.ROOT).replace('_', '-')
        : String.valueOf(value);
  }

  IllegalArgumentException refusal(String received) {
    return new IllegalArgumentException(
        "Option " + flag() + " takes " + allowed() + ", but got '" + received + "'.");
  }

  private @Nullable Object call(Method method, Object scheme, @Nullable Object... arguments) {
    try {
      return method.invoke(scheme, arguments);
    } catch (InvocationTargetException e) {
      throw new IllegalArgumentException("Option " + flag() + ": " + e.getCause(), e);
    } catch (IllegalAccessException e) {
      throw new LinkageError("The property behind " + flag() + " is not public", e);
    }
  }
}
