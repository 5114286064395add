package twinsvm.bridge.options;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Enumeration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import weka.classifiers.Classifier;
import weka.core.Option;
import weka.core.OptionMetadata;

/**
 * Strict option handling from Weka's annotations. Weka's own parser trains on with the default
 * after a bad value; this one throws, names the flag, and leaves the scheme as it was.
 */
public final class Options {
  /** Options from this display order on are Weka's own, and are listed only when changed. */
  public static final int STOCK = 900;

  private static final ClassValue<List<OptionSpec>> SPECS =
      new ClassValue<>() {
        @Override
        protected List<OptionSpec> computeValue(Class<?> type) {
          return scan(type);
        }
      };

  private Options() {}

  /** Gives absent options their defaults. The check sees the new values before the scheme does. */
  public static <T> void set(T scheme, String[] options, Class<T> type, Consumer<T> check) {
    T parsed = type.cast(defaults(scheme));
    Set<String> seen = new HashSet<>();
    String[] words = BaseOption.folded(parsed, options);
    for (int k = 0; k < words.length; k++) {
      if (words[k].isEmpty() || words[k].equals("--")) {
        continue;
      }
      OptionSpec spec = find(scheme, words[k]);
      if (!seen.add(spec.flag())) {
        throw new IllegalArgumentException("Option " + spec.flag() + " is given twice. Keep one.");
      }
      if (!spec.isSwitch() && k + 1 == words.length) {
        throw new IllegalArgumentException(
            "Option " + spec.flag() + " takes " + spec.allowed() + ", but got no value.");
      }
      spec.set(parsed, spec.isSwitch() ? true : spec.parse(words[++k]));
    }
    check(parsed);
    check.accept(parsed);
    specs(scheme).forEach(spec -> spec.set(scheme, spec.get(parsed)));
    // Weka's callers look for leftovers.
    Arrays.fill(options, "");
  }

  /** Throws if any value is out of its range. */
  public static void check(Object scheme) {
    specs(scheme).forEach(spec -> spec.check(scheme));
  }

  public static String[] get(Object scheme) {
    Object defaults = defaults(scheme);
    List<String> options = new ArrayList<>();
    List<String> ofBase = List.of();
    for (OptionSpec spec : specs(scheme)) {
      String text = spec.text(scheme);
      if (spec.get(scheme) instanceof Classifier base) {
        options.addAll(List.of(spec.flag(), base.getClass().getName()));
        ofBase = BaseOption.tail(base);
      } else if (spec.isSwitch()) {
        options.addAll(Boolean.parseBoolean(text) ? List.of(spec.flag()) : List.of());
      } else if (!text.equals(spec.text(defaults))
          // Weka drops empty words when it joins options, which would leave the flag bare.
          || (spec.about().displayOrder() < STOCK && !text.isEmpty())) {
        options.addAll(List.of(spec.flag(), text));
      }
    }
    options.addAll(ofBase);
    return options.toArray(String[]::new);
  }

  /** The help for each option, with its range and this scheme's default. */
  public static Enumeration<Option> list(Object scheme) {
    Object defaults = defaults(scheme);
    List<Option> help = new ArrayList<>();
    for (OptionSpec spec : specs(scheme)) {
      OptionMetadata about = spec.about();
      String text = spec.text(defaults);
      String values =
          "\n\t(" + spec.allowed() + "; default: " + (text.isEmpty() ? "none" : text) + ")";
      help.add(
          new Option(
              "\t" + about.description() + (spec.isSwitch() ? "" : values),
              about.commandLineParamName(),
              spec.isSwitch() ? 0 : 1,
              about.commandLineParamSynopsis()));
    }
    return Collections.enumeration(help);
  }

  public static List<OptionSpec> specs(Object scheme) {
    return SPECS.get(scheme.getClass());
  }

  public static OptionSpec find(Object scheme, String flag) {
    for (OptionSpec spec : specs(scheme)) {
      if (spec.flag().equals(flag)) {
        return spec;
      }
    }
    List<String> flags =
        specs(scheme).stream()
            .filter(spec -> spec.about().displayOrder() < STOCK)
            .map(OptionSpec::flag)
            .toList();
    throw new IllegalArgumentException(
        scheme.getClass().getSimpleName()
            + " has no option "
            + flag
            + ". It takes "
            + String.join(" ", flags)
            + (flags.contains("-K")
                ? ". A kernel's own options go inside its quotes, as in -K \".RBFKernel -G 0.1\"."
                : flags.contains("-W") ? ". The base classifier's options go after --." : "."));
  }

  /**
   * An untrained scheme with the same options. It shares a kernel, filter or base, which nobody
   * trains.
   */
  public static <T> T copy(T scheme, Class<T> type) {
    T copy = type.cast(defaults(scheme));
    specs(copy).forEach(spec -> spec.set(copy, spec.get(scheme)));
    return copy;
  }

  public static Object defaults(Object scheme) {
    ReflectiveOperationException failure = null;
    // A user's subclass may have no public constructor; its parent's defaults then serve.
    for (Class<?> type = scheme.getClass(); type != Object.class; type = type.getSuperclass()) {
      try {
        return type.getConstructor().newInstance();
      } catch (ReflectiveOperationException e) {
        failure = e;
      }
    }
    throw new LinkageError("A scheme needs a public constructor without arguments", failure);
  }

  /** An override without the annotation takes an inherited option away. */
  private static List<OptionSpec> scan(Class<?> type) {
    List<OptionSpec> specs = new ArrayList<>();
    for (Method getter : type.getMethods()) {
      OptionMetadata about = getter.getAnnotation(OptionMetadata.class);
      if (about != null && getter.getName().startsWith("get")) {
        try {
          String name = "set" + getter.getName().substring(3);
          specs.add(new OptionSpec(about, getter, type.getMethod(name, getter.getReturnType())));
        } catch (NoSuchMethodException e) {
          throw new LinkageError("No setter goes with " + getter, e);
        }
      }
    }
    specs.sort(
        Comparator.comparingInt((OptionSpec spec) -> spec.about().displayOrder())
            .thenComparing(OptionSpec::flag));
    return List.copyOf(specs);
  }
}
