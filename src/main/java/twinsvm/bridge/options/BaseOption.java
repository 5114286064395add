package twinsvm.bridge.options;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import weka.Run;
import weka.classifiers.Classifier;
import weka.core.OptionHandler;
import weka.core.Utils;
import weka.core.WekaPackageClassLoaderManager;

/** An option whose value is a classifier, in Weka's form: -W name, with its options after --. */
public final class BaseOption {
  private static final String DIVIDER = "--";

  private BaseOption() {}

  /** Makes the classifier that a name and its options stand for. Errors name the flag. */
  public static Classifier parse(String flag, String text) {
    try {
      String[] words = Utils.splitOptions(text);
      if (words.length == 0) {
        throw new IllegalArgumentException("The name is missing.");
      }
      Classifier classifier = instantiate(words[0]);
      String[] options = Arrays.copyOfRange(words, 1, words.length);
      if (classifier instanceof OptionHandler handler) {
        handler.setOptions(options);
      }
      Utils.checkForRemainingOptions(options);
      return classifier;
    } catch (Exception | LinkageError e) {
      String cause = e instanceof NumberFormatException ? "A number is malformed. " : "";
      throw new IllegalArgumentException(
          "Option %s takes a Weka classifier with its options, but got '%s'. %s%s"
              .formatted(flag, text, cause, String.valueOf(e.getMessage()).strip()),
          e);
    }
  }

  private static Classifier instantiate(String name) throws Exception {
    try {
      return WekaPackageClassLoaderManager.forName(name)
          .asSubclass(Classifier.class)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException | ClassCastException | NoClassDefFoundError notInFull) {
      // Weka's search of every class takes a while, so it comes second.
      return (Classifier) WekaPackageClassLoaderManager.objectForName(search(name));
    }
  }

  private static String search(String name) {
    List<String> matches = Run.findSchemeMatch(Classifier.class, name, false, true);
    List<String> whole = matches.stream().filter(match -> match.endsWith("." + name)).toList();
    if (matches.size() != 1 && whole.size() != 1) {
      throw new IllegalArgumentException(
          matches.isEmpty()
              ? "No classifier has that name."
              : "Give more of the name, which may be " + String.join(" or ", matches) + ".");
    }
    return (matches.size() == 1 ? matches : whole).get(0);
  }

  /**
   * The same options with whatever follows the divider moved into the classifier's value. Without
   * that flag, it goes to the class of the classifier that the scheme has now.
   */
  static String[] folded(Object scheme, String[] options) {
    int divider = Arrays.asList(options).indexOf(DIVIDER);
    for (OptionSpec spec : Options.specs(scheme)) {
      if (divider >= 0 && spec.get(scheme) instanceof Classifier base) {
        String tail = Utils.joinOptions(Arrays.copyOfRange(options, divider + 1, options.length));
        List<String> words = new ArrayList<>(Arrays.asList(options).subList(0, divider));
        int value = words.indexOf(spec.flag()) + 1;
        if (value == 0 && !tail.isEmpty()) {
          words.addAll(0, List.of(spec.flag(), base.getClass().getName() + " " + tail));
        } else if (value > 0 && value < words.size()) {
          words.set(value, (words.get(value) + " " + tail).strip());
        }
        return words.toArray(String[]::new);
      }
    }
    return options;
  }

  /** The divider and the classifier's options, or nothing if it has none. */
  static List<String> tail(Classifier base) {
    List<String> words = new ArrayList<>();
    if (base instanceof OptionHandler handler) {
      Arrays.stream(handler.getOptions()).filter(word -> !word.isEmpty()).forEach(words::add);
    }
    if (!words.isEmpty()) {
      words.add(0, DIVIDER);
    }
    return words;
  }
}
