package twinsvm.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import twinsvm.bridge.report.CommandLine;
import weka.Run;
import weka.core.CommandlineRunnable;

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
      throw new IllegalArgumentException(
          Command.asRunHere("Name a scheme, as in ./weka .TwinSVM -t data.csv."));
    }
    String name = words[switches.size()];
    if (name.equals("-list-packages")) {
      Run.main(new String[] {name});
      return;
    }
    String found =
        switches.contains("-no-scan")
            ? name
            : SchemeNames.find(name, switches.contains("-match-anywhere"));
    Arguments arguments =
        new Arguments(Arrays.copyOfRange(words, switches.size() + 1, words.length));
    Object scheme = SchemeNames.create(found);
    // Weka knows only the short spelling.
    if (arguments.flag("--help")) {
      arguments.put("-h", "");
    }
    try (Staging files = new Staging(arguments, scheme)) {
      String result = SchemeKinds.run(scheme, arguments, files);
      files.commit();
      System.out.print(result);
    } catch (Exception e) {
      if (!CommandLine.reason(e).contains("Help requested")) {
        throw e;
      }
      System.out.print(SchemeHelp.of(scheme, CommandLine.reason(e)));
    }
  }

  @Override
  public void preExecution() {}

  @Override
  public void postExecution() {}
}
