package twinsvm.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import twinsvm.bridge.options.BaseOption;
import twinsvm.bridge.study.Plans;
import weka.classifiers.Classifier;
import weka.core.Capabilities;
import weka.core.Capabilities.Capability;
import weka.core.Utils;
import weka.experiment.Experiment;

/** Turns the schemes, the files and the protocol of "./weka compare" into an experiment. */
final class ExperimentBuilder {
  static final String HELP =
      """
      -W <scheme>
      \tA classifier with its options, in quotes, such as -W ".TwinSVM -K .AutoRBFKernel".
      -x <folds>
      \tThe folds of the cross-validation (default: 10).
      -split <percent>
      \tTrains on this share of a random split instead. At 100 there are no test
      \trows, and HideLabels scores the rows whose labels it hid.
      -runs <number>
      \tHow often to repeat that, with other shuffles (default: 1).
      -experiment <file>
      \tTakes the schemes and the protocol from a saved experiment. Any files that
      \tyou name replace its own.
      """;

  private ExperimentBuilder() {}

  /** The experiment that -experiment names, if it is given. */
  static Optional<Experiment> saved(Arguments arguments) throws Exception {
    String file = arguments.value("-experiment", "");
    if (file.isEmpty()) {
      return Optional.empty();
    }
    if (Stream.of("-W", "-x", "-split", "-runs").anyMatch(f -> !arguments.values(f).isEmpty())) {
      throw new IllegalArgumentException(
          "An -experiment has its own schemes and protocol. Drop -W, -x, -split and -runs.");
    }
    return Optional.of(Plans.read(Path.of(file)));
  }

  /** Takes all the remaining arguments. A scheme that cannot be made goes to the failures. */
  static Experiment plan(
      Arguments arguments, DataFiles reader, String classColumn, List<String> failures)
      throws Exception {
    List<String> lines = arguments.values("-W");
    Plans.Protocol protocol = protocol(arguments);
    List<Path> files = arguments.files();
    List<Classifier> schemes = schemes(lines, failures);
    boolean regression = isRegression(schemes, files, reader, classColumn);
    return withFiles(Plans.of(schemes, protocol, regression), files);
  }

  /** Any named files replace the plan's own. One that came twice would count twice in each test. */
  static Experiment withFiles(Experiment plan, List<Path> named) {
    List<Path> files = named.isEmpty() ? Plans.files(plan) : named;
    if (files.isEmpty()) {
      throw new IllegalArgumentException("Name the data files after the options.");
    }
    Map<Path, Path> distinct = new LinkedHashMap<>();
    files.forEach(file -> distinct.putIfAbsent(file.toAbsolutePath().normalize(), file));
    Plans.setFiles(plan, List.copyOf(distinct.values()));
    return plan;
  }

  private static Plans.Protocol protocol(Arguments arguments) {
    String split = arguments.value("-split", "");
    if (!split.isEmpty() && !arguments.peek("-x").isEmpty()) {
      throw new IllegalArgumentException("Options -x and -split exclude each other. Keep one.");
    }
    double percent = split.matches("[0-9]+(\\.[0-9]*)?") ? Double.parseDouble(split) : 0;
    if (!split.isEmpty() && !(percent > 0 && percent <= 100)) {
      throw new IllegalArgumentException(
          "Option -split takes a percentage > 0 and <= 100, but got '" + split + "'.");
    }
    return new Plans.Protocol(
        arguments.integer("-runs", 1, 1), arguments.integer("-x", 10, 2), percent);
  }

  private static List<Classifier> schemes(List<String> lines, List<String> failures) {
    Map<String, Classifier> schemes = new LinkedHashMap<>();
    for (String line : lines) {
      try {
        Classifier scheme = BaseOption.parse("-W", line);
        if (schemes.putIfAbsent(Utils.toCommandLine(scheme), scheme) != null) {
          System.err.println("'" + line + "' is the same as an earlier scheme, and runs once.");
        }
      } catch (IllegalArgumentException e) {
        failures.add(String.valueOf(e.getMessage()));
      }
    }
    if (schemes.isEmpty()) {
      throw new IllegalArgumentException(
          lines.isEmpty()
              ? "Give each scheme with -W, or use -h to list the options."
              : String.join("\n", failures));
    }
    return new ArrayList<>(schemes.values());
  }

  /** The schemes decide if they take only one kind of class, and else most of the files do. */
  private static boolean isRegression(
      List<Classifier> schemes, List<Path> files, DataFiles reader, String classColumn) {
    List<Capabilities> needs = schemes.stream().map(Classifier::getCapabilities).toList();
    boolean numeric = needs.stream().anyMatch(c -> c.handles(Capability.NUMERIC_CLASS));
    boolean nominal = needs.stream().anyMatch(c -> c.handles(Capability.BINARY_CLASS));
    return numeric
        && (!nominal
            || files.stream().mapToInt(f -> vote(f, reader, classColumn, needs)).sum() > 0);
  }

  private static int vote(
      Path file, DataFiles reader, String classColumn, List<Capabilities> needs) {
    try {
      return reader.read(file, classColumn, needs).classAttribute().isNumeric() ? 1 : -1;
    } catch (IOException | OutOfMemoryError reportedInItsTurn) {
      return 0;
    }
  }
}
