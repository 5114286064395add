package twinsvm.bridge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import twinsvm.bridge.options.KernelOption;
import twinsvm.bridge.options.OptionSpec;
import twinsvm.bridge.options.Setting;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.classifiers.functions.supportVector.Kernel;
import weka.core.OptionHandler;
import weka.core.Utils;

/**
 * An option of a {@link ForeignScheme}, which is known only by its place on the command line. A
 * flag that occurs more than once is that of the outermost classifier.
 *
 * @param given the word that follows the flag now, or null if the flag is not listed
 */
record ForeignOption(String flag, @Nullable String given) implements Setting {

  static ForeignOption of(ForeignScheme scheme, String flag) {
    List<String> words = words(scheme.getClassifier());
    int at = words.indexOf(flag);
    return new ForeignOption(flag, at < 0 ? null : at + 1 < words.size() ? words.get(at + 1) : "-");
  }

  private static List<String> words(Classifier classifier) {
    return classifier instanceof OptionHandler handler
        ? Arrays.stream(handler.getOptions()).filter(word -> !word.isEmpty()).toList()
        : List.of();
  }

  @Override
  public Class<?> type() {
    return String.class;
  }

  @Override
  public boolean isSwitch() {
    return given != null && given.startsWith("-") && !OptionSpec.isNumber(given);
  }

  /** Some of Weka's parsers keep the default when a number does not parse, so it is tested here. */
  @Override
  public Object parse(String text) {
    if (given != null && OptionSpec.isNumber(given) && !OptionSpec.isNumber(text)) {
      throw new IllegalArgumentException(flag + " takes a number, but got '" + text + "'.");
    }
    return given != null && given.startsWith(Kernel.class.getPackageName())
        ? Utils.toCommandLine(KernelOption.parse(text))
        : text;
  }

  @Override
  public void set(Object scheme, @Nullable Object value) {
    ForeignScheme foreign = (ForeignScheme) scheme;
    List<String> words = new ArrayList<>(words(foreign.getClassifier()));
    if (words.contains(flag)) {
      words.set(words.indexOf(flag) + 1, String.valueOf(value));
    } else {
      words.addAll(0, List.of(flag, String.valueOf(value)));
    }
    String[] options = words.toArray(String[]::new);
    try {
      Classifier changed = AbstractClassifier.makeCopy(foreign.getClassifier());
      if (changed instanceof OptionHandler handler) {
        handler.setOptions(options);
      }
      Utils.checkForRemainingOptions(options);
      foreign.setClassifier(changed);
    } catch (Exception e) {
      throw new IllegalArgumentException(
          "%s refuses %s %s: %s"
              .formatted(
                  foreign.getClassifier().getClass().getSimpleName(),
                  flag,
                  value,
                  String.valueOf(e.getMessage()).strip()),
          e);
    }
  }

  /** The classifier has already checked what it was given. */
  @Override
  public void check(Object scheme) {}

  /** Weka leaves some options off the command line while they have their default. */
  @Override
  public String text(Object scheme) {
    String now = of((ForeignScheme) scheme, flag).given;
    return now == null ? "default" : now;
  }
}
