package twinsvm.bench;

import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import weka.core.Utils;

/** The command "./weka bench". */
public final class Bench {
  private static final String USAGE =
      """
      Usage: ./weka bench [name...] [-data folder] [-only pattern] [-no-write]
        -data      the public data sets, laid out as doc/performance.md says (default ../shared/data)
        -only      runs the rows whose name holds this regular expression; the rest keep their figures
        -no-write  prints the tables, and leaves the manual alone
      With no name, all of these run, which takes over an hour:\
      """;

  private Bench() {}

  public static void main(String[] args) throws Exception {
    Path root = Path.of(System.getProperty("twinsvm.root", "."));
    Map<String, Suite> suites = suites(root);
    if (Utils.getFlag("h", args) || Utils.getFlag("-help", args)) {
      System.out.println(USAGE);
      suites.forEach((name, suite) -> System.out.printf("  %-18s %s%n", name, suite.summary()));
      return;
    }
    String data = Utils.getOption("data", args);
    Path folder = data.isEmpty() ? root.resolve("../shared/data") : Path.of(data);
    Lab lab =
        new Lab(root, folder, Utils.getOption("only", args), !Utils.getFlag("no-write", args));
    List<String> names = Stream.of(args).filter(word -> !word.isEmpty()).toList();
    for (String name : names) {
      if (!suites.containsKey(name)) {
        System.err.println("There is no benchmark '" + name + "'. Choose from " + suites.keySet());
        System.exit(2);
      }
    }
    List<String> skipped = new ArrayList<>();
    for (String name : names.isEmpty() ? suites.keySet() : names) {
      System.out.println("== " + name + ": " + suites.get(name).summary());
      try {
        suites.get(name).run(lab);
      } catch (NoSuchFileException missing) {
        System.err.println("Skipped: " + missing.getMessage());
        skipped.add(name);
      }
    }
    System.exit(skipped.isEmpty() ? 0 : 1);
  }

  private static Map<String, Suite> suites(Path root) throws Exception {
    Map<String, Suite> suites = new TreeMap<>();
    try (Stream<Path> files = Files.list(root.resolve("src/bench/java/twinsvm/bench/suites"))) {
      for (Path file : files.toList()) {
        String name = file.getFileName().toString().replaceFirst("\\.java$", "");
        if (name.matches("[A-Z]\\w*")) {
          Class<?> type = Class.forName("twinsvm.bench.suites." + name);
          if (Suite.class.isAssignableFrom(type)) {
            suites.put(
                name.replaceAll("(?<=[a-z])(?=[A-Z])", "-").toLowerCase(Locale.ROOT),
                (Suite) type.getConstructor().newInstance());
          }
        }
      }
    }
    return suites;
  }
}
