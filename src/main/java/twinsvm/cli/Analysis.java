package twinsvm.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import twinsvm.bridge.study.CsvTable;
import twinsvm.bridge.study.LatexTable;
import twinsvm.bridge.study.Ranking;
import twinsvm.bridge.study.RankingTester;
import twinsvm.bridge.study.ResultTable;
import twinsvm.bridge.study.Scores;
import twinsvm.gui.Picture;
import twinsvm.gui.RankDiagram;
import weka.core.Attribute;
import weka.core.Instances;
import weka.core.Range;

/**
 * What the commands ask of a table of results. An empty text leaves that choice to the table.
 *
 * @param per an option of the schemes, each of whose values gets an analysis of its own
 * @param only picks the schemes by their command lines
 */
public record Analysis(String measure, double level, String better, String per, Pattern only) {
  static final String HELP =
      """
      -measure <column>
      \tThe column of the results to compare, by name or number; or accuracy,
      \tbalanced-accuracy, g-mean, auc or rmse. The default is Percent_correct;
      \tmeasureTransductiveAccuracy if there were no test rows;
      \tRoot_relative_squared_error for a numeric class.
      -better <higher|lower>
      \tThe direction. By default errors, times and sizes are better lower.
      -S <level>
      \tThe significance level (default: 0.05).
      -per <option>
      \tOne analysis for each value of a scheme's option, as in -per ratio.
      \tA scheme without that option takes part in all of them.
      -only <pattern>
      \tAnalyses only the schemes whose command line holds this regular expression.
      """;

  private static final List<String> USUAL_MEASURES =
      List.of("Percent_correct", "measureTransductiveAccuracy", "Root_relative_squared_error");

  /** The names that the tuners' option -metric has for these columns. */
  private static final Map<String, String> SHORT_NAMES =
      Map.of(
          "accuracy",
          "Percent_correct",
          "auc",
          "Area_under_ROC",
          "rmse",
          "Root_mean_squared_error");

  /**
   * One analysis.
   *
   * @param value that of the option {@link #per}, or empty
   * @param subject the option with that value, or empty
   */
  public record Part(String value, String subject, String report, ResultTable table, double level) {

    public Scores scores() {
      return table.scores();
    }

    /** The remark goes in the caption. */
    String latex(String remark) {
      return LatexTable.of(table, (subject.isEmpty() ? "" : "With " + subject + ". ") + remark);
    }

    String csv() {
      return CsvTable.of(table);
    }

    public Ranking ranking() {
      return new Ranking(scores(), level);
    }

    public Picture diagram() {
      return RankDiagram.of(ranking(), subject);
    }

    /** A file's name, with the value before its ending. */
    String named(String file) {
      int dot = file.lastIndexOf('.');
      String suffix = value.isEmpty() ? "" : "-" + value.replaceAll("[^\\w.+-]", "_");
      return file.substring(0, dot) + suffix + file.substring(dot);
    }
  }

  public static Analysis from(Arguments arguments) {
    String better = arguments.value("-better", "");
    if (!better.matches("higher|lower|")) {
      throw new IllegalArgumentException(
          "Option -better takes higher or lower, but got '" + better + "'.");
    }
    try {
      return new Analysis(
          arguments.value("-measure", ""),
          Ranking.level(arguments.value("-S", "0.05")),
          better,
          arguments.value("-per", "").replaceFirst("^-", ""),
          Pattern.compile(arguments.value("-only", "")));
    } catch (PatternSyntaxException e) {
      throw new IllegalArgumentException(
          "Option -only takes a regular expression, but got '%s': %s."
              .formatted(e.getPattern(), e.getDescription()),
          e);
    }
  }

  public List<Part> of(Instances results) throws Exception {
    RankingTester tester = tester(results);
    int column = column(results);
    if (!better.isEmpty()) {
      tester.prefer(better.equals("higher"));
    }
    List<Part> parts = new ArrayList<>();
    for (Map.Entry<String, int[]> group : groups(tester.commandLines()).entrySet()) {
      String value = group.getKey();
      String subject = value.isEmpty() ? "" : "-" + per + " " + value;
      tester.setDisplayedResultsets(group.getValue());
      String report =
          (value.isEmpty() ? "" : "=== " + subject + " ===\n\n")
              + tester.multiResultsetFull(group.getValue()[0], column);
      parts.add(new Part(value, subject, report, tester.table(column), level));
    }
    return parts;
  }

  private RankingTester tester(Instances results) {
    RankingTester tester = new RankingTester();
    tester.setInstances(results);
    tester.setSignificanceLevel(level);
    tester.setDatasetKeyColumns(columns(results, "Key_Dataset"));
    tester.setResultsetKeyColumns(
        columns(results, "Key_Scheme", "Key_Scheme_options", "Key_Scheme_version_ID"));
    // Means do not depend on the order of the runs, so any column without gaps will do.
    tester.setRunColumn(results.attribute("Key_Dataset").index());
    return tester;
  }

  /** The first must be there. */
  private static Range columns(Instances results, String... names) {
    if (results.attribute(names[0]) == null) {
      throw new IllegalArgumentException(
          "The results have no column "
              + names[0]
              + ". Give a results file of the Experimenter or of ./weka compare.");
    }
    return new Range(
        Arrays.stream(names)
            .filter(name -> results.attribute(name) != null)
            .map(name -> String.valueOf(results.attribute(name).index() + 1))
            .collect(Collectors.joining(",")));
  }

  /** The index of the measure. The results may still be without rows. */
  int column(Instances results) {
    List<Attribute> numeric =
        Collections.list(results.enumerateAttributes()).stream()
            .filter(Attribute::isNumeric)
            .toList();
    Stream<Attribute> usual =
        USUAL_MEASURES.stream()
            .flatMap(name -> numeric.stream().filter(a -> a.name().equals(name)));
    Optional<Attribute> found =
        measure.isEmpty()
            ? usual
                .filter(
                    a ->
                        results.isEmpty()
                            || results.attributeStats(a.index()).missingCount < results.size())
                .findFirst()
            : numeric.stream()
                .filter(
                    a ->
                        spelling(a.name()).equals(spelling(columnName()))
                            || measure.equals(String.valueOf(a.index() + 1)))
                .findFirst();
    return found
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    (measure.isEmpty()
                            ? "The results have none of the usual scores"
                            : "The results have no numeric column '" + measure + "'")
                        + ". Give -measure one of: "
                        + numeric.stream().map(Attribute::name).collect(Collectors.joining(" "))))
        .index();
  }

  private String columnName() {
    return SHORT_NAMES.getOrDefault(spelling(measure), measure);
  }

  /** Case and the signs between words do not matter in a column's name. */
  private static String spelling(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
  }

  /** By value of the option, the schemes to analyse together. */
  Map<String, int[]> groups(List<String> commandLines) {
    int[] chosen =
        IntStream.range(0, commandLines.size())
            .filter(j -> only.matcher(commandLines.get(j)).find())
            .toArray();
    if (chosen.length == 0) {
      throw new IllegalArgumentException(
          "No scheme's command line holds '" + only + "'. Change or drop -only.");
    }
    if (per.isEmpty()) {
      return Map.of("", chosen);
    }
    Pattern option = Pattern.compile("[ \"]-" + Pattern.quote(per) + " \"?([^ \"\\\\]+)");
    List<String> values =
        commandLines.stream().map(option::matcher).map(Analysis::valueIn).toList();
    Map<String, int[]> groups = new LinkedHashMap<>();
    for (int first : chosen) {
      String value = values.get(first);
      if (!value.isEmpty()) {
        groups.put(
            value,
            Arrays.stream(chosen)
                .filter(j -> values.get(j).isEmpty() || values.get(j).equals(value))
                .toArray());
      }
    }
    if (groups.isEmpty()) {
      throw new IllegalArgumentException(
          "No scheme has the option -" + per + ". Change or drop -per.");
    }
    return groups;
  }

  private static String valueIn(Matcher matcher) {
    return matcher.find() ? matcher.group(1) : "";
  }
}
