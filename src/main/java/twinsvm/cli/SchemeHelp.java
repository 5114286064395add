package twinsvm.cli;

import java.util.Collections;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import weka.core.Option;
import weka.core.OptionHandler;

/** The help of any scheme: what it is and its own options first, and Weka's general ones last. */
final class SchemeHelp {
  private static final int WIDTH = 100;
  private static final Pattern GENERAL =
      Pattern.compile("(?s)General options:\\s*(.*?)\\s*(Options specific to|\\z)");

  private SchemeHelp() {}

  /** Rearranges the help that Weka's command line threw. */
  static String of(Object scheme, String wekasHelp) {
    Matcher general = GENERAL.matcher(wekasHelp);
    String name = scheme.getClass().getSimpleName();
    return Command.asRunHere(
        """
        %s

        %s

        Options of %s:

        %s
        Reading the data:

        %s
        Weka's general options:

        %s
        """
            .formatted(
                scheme.getClass().getName(),
                wrapped(description(scheme)),
                name,
                ownOptions(scheme),
                DataFiles.HELP,
                general.find() ? general.group(1) : ""));
  }

  /** What the scheme says of itself in Weka's windows, if anything. */
  static String description(Object scheme) {
    try {
      return String.valueOf(scheme.getClass().getMethod("globalInfo").invoke(scheme)).strip();
    } catch (ReflectiveOperationException e) {
      return "";
    }
  }

  static String ownOptions(Object scheme) {
    StringBuilder help = new StringBuilder();
    if (scheme instanceof OptionHandler handler) {
      for (Option option : Collections.list(handler.listOptions())) {
        help.append(option.synopsis()).append('\n').append(option.description()).append('\n');
      }
    }
    return help.toString();
  }

  static String wrapped(String text) {
    return text.replaceAll("(?m)(?=.{" + (WIDTH + 1) + "})(.{1," + WIDTH + "}) ", "$1\n");
  }
}
