package weka.tools;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.function.Supplier;
import org.jspecify.annotations.NullMarked;
import twinsvm.bridge.report.CommandLine;
import twinsvm.cli.Command;
import twinsvm.cli.Compare;
import twinsvm.cli.FirstRun;
import twinsvm.cli.ListSchemes;
import twinsvm.cli.Plot;
import twinsvm.cli.RunScheme;
import twinsvm.cli.Spelling;
import twinsvm.cli.model.Predict;
import twinsvm.cli.model.Train;
import weka.core.CommandlineRunnable;
import weka.core.Version;
import weka.gui.GUIChooser;

/**
 * The package's commands, for a Weka in which it is installed: {@code java weka.Run .TwinSVMTool
 * train -t data.csv -d data.model}. The launcher runs its commands through this class too.
 */
@NullMarked
public final class TwinSVMTool implements CommandlineRunnable {
  private static final Map<String, Supplier<CommandlineRunnable>> COMMANDS =
      Map.of(
          "train", Train::new,
          "predict", Predict::new,
          "list", ListSchemes::new,
          "compare", Compare::new,
          "plot", Plot::new,
          "demo", FirstRun::new);

  /** They are built from the sources, so only the launcher has them. */
  private static final List<String> OF_THE_LAUNCHER = List.of("spark", "bench");

  /** A tool without state. */
  public TwinSVMTool() {}

  /** Runs the command that the first option names. A failure is printed, not thrown. */
  @Override
  public void run(Object self, String[] options) {
    // In a JVM of its own a failure may exit with 1, which it must not in Weka's Simple CLI.
    if (System.getProperty("sun.java.command", "").startsWith("weka.Run ")) {
      CommandLine.exitOnError();
    }
    CommandLine.run(() -> execute(Arrays.stream(options).dropWhile("--"::equals).toList()));
  }

  private static void execute(List<String> words) throws Exception {
    String name = words.isEmpty() ? "-h" : words.get(0);
    String[] rest = words.stream().skip(1).toArray(String[]::new);
    Supplier<CommandlineRunnable> known = COMMANDS.get(name);
    if (known != null) {
      CommandlineRunnable command = known.get();
      command.run(command, rest);
      return;
    }
    switch (name) {
      case "-h", "-help", "--help", "help" -> help(rest);
      case "--version", "-version", "version" -> System.out.println(versions());
      case "gui" -> GUIChooser.main(rest);
      default -> {
        requireNoCommand(name);
        RunScheme scheme = new RunScheme();
        scheme.run(scheme, words.toArray(String[]::new));
      }
    }
  }

  private static void help(String[] topic) throws Exception {
    if (topic.length == 0) {
      System.out.println(usage());
    } else {
      execute(List.of(topic[0], "-h"));
    }
  }

  /** The launcher prints the same file, without having to build first. */
  private static String usage() throws IOException {
    try (InputStream stream = TwinSVMTool.class.getResourceAsStream("usage.txt")) {
      String text = new String(Objects.requireNonNull(stream).readAllBytes(), UTF_8);
      return Command.asRunHere(text.replaceAll("(?m)^(  spark |  bench |JAVA_OPTS ).*\\R", ""))
          .strip();
    }
  }

  /** Refuses a word that is more likely a mistyped command than a scheme. */
  private static void requireNoCommand(String name) {
    if (OF_THE_LAUNCHER.contains(name)) {
      throw new IllegalArgumentException(
          "The command " + name + " needs the package's sources. Run ./weka " + name + " there.");
    }
    List<String> commands = new ArrayList<>(COMMANDS.keySet());
    commands.addAll(OF_THE_LAUNCHER);
    commands.addAll(List.of("gui", "help", "--version"));
    List<String> near = name.contains(".") ? List.of() : Spelling.nearest(name, commands);
    if (!near.isEmpty()) {
      throw new IllegalArgumentException(
          "There is no command '" + name + "'." + Spelling.didYouMean(near));
    }
  }

  private static String versions() throws IOException {
    Properties build = new Properties();
    try (InputStream stream =
        TwinSVMTool.class.getResourceAsStream("/META-INF/maven/twinsvm/twinSVM/pom.properties")) {
      if (stream != null) {
        build.load(stream);
      }
    }
    return "twinSVM %s (Weka %s, Java %s)"
        .formatted(
            build.getProperty("version", "unpackaged"),
            Version.VERSION,
            System.getProperty("java.version"));
  }

  @Override
  public void preExecution() {}

  @Override
  public void postExecution() {}
}
