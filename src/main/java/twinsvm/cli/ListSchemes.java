package twinsvm.cli;

import java.lang.reflect.Modifier;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import weka.classifiers.Classifier;
import weka.core.CommandlineRunnable;
import weka.core.converters.AbstractFileLoader;

/** The command "./weka list": the package's schemes, with a line for each. */
public final class ListSchemes extends Command {
  /** The headings, in order, by the start of the Java package. */
  private static final List<Map.Entry<String, String>> GROUPS =
      List.of(
          Map.entry("weka.classifiers.twin", "Twin SVMs"),
          Map.entry("weka.classifiers.svm", "Other SVMs"),
          Map.entry("weka.classifiers.semisupervised", "Learning from few labels"),
          Map.entry("weka.classifiers.mi", "Multi-instance learning"),
          Map.entry("weka.classifiers.meta", "Wrappers for any classifier"),
          Map.entry("weka.clusterers", "Clusterers"),
          Map.entry("weka.filters", "Filters"),
          Map.entry("weka.attributeSelection", "Attribute evaluators"),
          Map.entry("weka", "Other tools"));

  private static final int LONGEST_LINE = 120;
  private static final int SHORTEST_CLAUSE = 30;
  private static final Pattern SENTENCE_END = Pattern.compile("(?<!\\bal|\\.g|\\.e)\\.(\\s|$)");

  private static final Pattern CLAUSE_END =
      Pattern.compile("[:;] |, (which|so|where|until|each of|trained) ");

  @Override
  protected String help() {
    return "Usage: ./weka list\nShows the package's schemes, with a line for each.";
  }

  @Override
  protected void execute(Arguments arguments) throws Exception {
    arguments.done();
    List<Object> schemes = schemes();
    int width = schemes.stream().mapToInt(each -> name(each).length()).max().orElse(0) + 4;
    for (Map.Entry<String, String> group : GROUPS) {
      List<Object> members =
          schemes.stream()
              .filter(each -> each.getClass().getName().startsWith(group.getKey() + "."))
              .toList();
      schemes.removeAll(members);
      if (!members.isEmpty()) {
        System.out.println(group.getValue());
        members.forEach(each -> System.out.println(line(each, width)));
        System.out.println();
      }
    }
    System.out.println(asRunHere("./weka .Scheme -h describes one, and lists its options."));
  }

  private static String line(Object scheme, int width) {
    String sentence = SENTENCE_END.split(SchemeHelp.description(scheme), 2)[0];
    String start = "  " + name(scheme);
    String whole = start + " ".repeat(width - start.length()) + sentence.replaceAll("\\s+", " ");
    // The colon after a method's abbreviation ends no clause.
    Matcher clause = CLAUSE_END.matcher(whole);
    boolean shorten = whole.length() > LONGEST_LINE && clause.find(width + SHORTEST_CLAUSE);
    String line = shorten ? whole.substring(0, clause.start()) : whole;
    return line.length() <= LONGEST_LINE
        ? line
        : line.substring(0, line.lastIndexOf(' ', LONGEST_LINE - 3)) + "...";
  }

  private static String name(Object scheme) {
    return "." + scheme.getClass().getSimpleName();
  }

  /**
   * Every class of the package's own jar that is under weka, takes options and describes itself.
   */
  private static List<Object> schemes() throws Exception {
    Path home =
        Path.of(ListSchemes.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    try (FileSystem jar = Files.isDirectory(home) ? null : FileSystems.newFileSystem(home)) {
      Path root = jar == null ? home : jar.getPath("/");
      List<Object> schemes = new ArrayList<>();
      try (Stream<Path> files = Files.walk(root.resolve("weka"))) {
        for (Path file : files.sorted().toList()) {
          String name = root.relativize(file).toString().replaceAll("[/\\\\]", ".");
          if (name.matches("[\\w.]+\\.class")) {
            Class<?> type = Class.forName(name.replaceFirst("\\.class$", ""));
            if (isScheme(type)) {
              schemes.add(type.getConstructor().newInstance());
            }
          }
        }
      }
      return schemes;
    }
  }

  private static boolean isScheme(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && !Modifier.isAbstract(type.getModifiers())
        && Stream.of(Classifier.class, CommandlineRunnable.class, AbstractFileLoader.class)
            .anyMatch(kind -> kind.isAssignableFrom(type))
        && Arrays.stream(type.getMethods())
            .anyMatch(method -> method.getName().equals("globalInfo"));
  }
}
