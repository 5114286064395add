package twinsvm.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import twinsvm.bridge.report.CommandLine;
import weka.Run;
import weka.core.CommandlineRunnable;
import weka.core.WekaPackageClassLoaderManager;

/**
 * Stands in for weka.Run in the launcher. It runs any scheme, Weka's own included, on files read
 * through {@link DataFiles}. A run that fails exits with 1, and leaves its output files as they
 * were.
 */
public final class RunScheme implements CommandlineRunnable {
  private static final Set<String> SWITCHES =
      Set.of("--", "-no-scan", "-no-load", "-match-anywhere", "-do-not-prompt-if-multiple-matches");

  @Override
  public void run(Object self, String[] options) {
    CommandLine.run(() -> execute(options));
  }

  static void execute(String... words) throws Exception {
    List<String> switches = Arrays.stream(words).takeWhile(SWITCHES::contains).toList();
    if (switches.size() == words.length) {
      throw new IllegalArgumentException("Name a scheme, as in ./weka .TwinSVM -t data.csv.");
    }
    String name = words[switches.size()];
    if (name.equals("-list-packages")) {
      Run.main(new String[] {name});
      return;
    }
    String found =
        switches.contains("-no-scan") ? name : find(name, switches.contains("-match-anywhere"));
    Arguments arguments =
        new Arguments(Arrays.copyOfRange(words, switches.size() + 1, words.length));
    try (Staging files = new Staging(arguments)) {
      String result = SchemeKinds.run(create(found), arguments, files);
      files.commit();
      System.out.print(result);
    }
  }

  private static String find(String name, boolean anywhere) {
    List<String> matches = Run.findSchemeMatch(name, anywhere);
    List<String> exact = matches.stream().filter(match -> match.endsWith("." + name)).toList();
    if (matches.size() == 1 || exact.size() == 1) {
      return (matches.size() == 1 ? matches : exact).get(0);
    }
    throw new IllegalArgumentException(
        matches.isEmpty()
            ? "There is no scheme or command '"
                + name
                + "'. doc/methods/README.md lists the schemes, and ./weka -h the commands."
            : "Several schemes end in '"
                + name
                + "'. Give more of the name:\n  "
                + String.join("\n  ", matches));
  }

  private static Object create(String name) {
    try {
      return WekaPackageClassLoaderManager.objectForName(name);
    } catch (Exception e) {
      throw new IllegalArgumentException("Weka cannot create '" + name + "'. Check its name.", e);
    }
  }

  @Override
  public void preExecution() {}

  @Override
  public void postExecution() {}
}
