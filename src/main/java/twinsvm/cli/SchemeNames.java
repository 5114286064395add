package twinsvm.cli;

import java.util.List;
import java.util.regex.Pattern;
import weka.Run;
import weka.core.ClassDiscovery;
import weka.core.WekaPackageClassLoaderManager;

/** Finds a scheme by the ending of its name, as weka.Run does, but never prompts. */
public final class SchemeNames {
  private static final Pattern SCHEME_CLASS =
      Pattern.compile(
          "weka\\.(classifiers|clusterers|filters|attributeSelection|associations|datagenerators"
              + "|core\\.converters)\\.[^$]*");

  private SchemeNames() {}

  /** The class's full name. With anywhere, the name may match any part of it. */
  public static String find(String name, boolean anywhere) {
    List<String> matches = name.isBlank() ? List.of() : Run.findSchemeMatch(name, anywhere);
    List<String> exact = matches.stream().filter(match -> match.endsWith("." + name)).toList();
    if (matches.size() == 1 || exact.size() == 1) {
      return (matches.size() == 1 ? matches : exact).get(0);
    }
    throw new IllegalArgumentException(
        matches.isEmpty()
            ? "There is no scheme or command '%s'.%s\n%s"
                .formatted(
                    name,
                    Spelling.didYouMean(similar(name)),
                    Command.asRunHere("./weka list shows the schemes, and ./weka -h the commands."))
            : "Several schemes end in '"
                + name
                + "'. Give more of the name:\n  "
                + String.join("\n  ", matches));
  }

  public static Object create(String className) {
    try {
      return WekaPackageClassLoaderManager.objectForName(className);
    } catch (Exception e) {
      throw new IllegalArgumentException(
          "Weka cannot create '" + className + "'. Check its name.", e);
    }
  }

  private static List<String> similar(String name) {
    List<String> known =
        ClassDiscovery.find("weka.").stream()
            .filter(SCHEME_CLASS.asMatchPredicate())
            .map(SchemeNames::simple)
            .toList();
    return Spelling.nearest(simple(name), known).stream()
        .map(near -> "." + near)
        .filter(near -> !Run.findSchemeMatch(near, false).isEmpty())
        .toList();
  }

  private static String simple(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }
}
