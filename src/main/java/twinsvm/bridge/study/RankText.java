package twinsvm.bridge.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes scores and their rank tests for a person to read. */
final class RankText {
  private final Scores scores;

  RankText(Scores scores) {
    this.scores = scores;
  }

  String title() {
    return scores.measure()
        + (scores.higherIsBetter() ? ": higher" : ": lower")
        + " is better\n"
        + list("Left out for having no such value: ", scores.scoreless());
  }

  String key() {
    return scores.schemes().stream()
        .map(scheme -> "(" + scheme.number() + ") " + scheme.fullName() + "\n")
        .collect(Collectors.joining("", "Key\n", ""));
  }

  /** Mean ranks, Friedman, Iman and Davenport, and Nemenyi. */
  String ranks(Ranking ranking) {
    Friedman test = ranking.friedman();
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Scheme", "Mean rank", "Mean score"));
    for (int j : ranking.order()) {
      rows.add(
          List.of(name(j), text("%.3f", ranking.meanRank(j)), text("%.4f", scores.overall(j))));
    }
    List<String> incomplete =
        IntStream.range(0, scores.dataSets().size())
            .filter(d -> Double.isNaN(Arrays.stream(scores.means()[d]).sum()))
            .mapToObj(scores.dataSets()::get)
            .toList();
    return text("Mean ranks over %d data sets; 1 is the best\n", test.dataSets())
        + list("Left out of the ranks for lacking a result: ", incomplete)
        + table(rows)
        + "\n"
        + friedman(test)
        + text(
            "Nemenyi: the critical difference at level %s is %.4f\n",
            ranking.level(), ranking.criticalDifference())
        + verdicts(
            "By Nemenyi's test",
            ranking.pairs().stream().filter(pair -> pair.nemenyi() <= ranking.level()));
  }

  private static String friedman(Friedman test) {
    if (!test.hasEnoughDataSets()) {
      return text("Friedman, Iman-Davenport: %d data sets are too few\n", test.dataSets());
    }
    return text(
            "Friedman: chi-squared(%d) = %.4f, p = %s\n",
            test.freedom(), test.chiSquared(), chance(test.p()))
        + (Double.isInfinite(test.imanDavenport())
            ? "Iman-Davenport: F is undefined, since all data sets rank the schemes alike\n"
            : text(
                "Iman-Davenport: F(%d, %d) = %.4f, p = %s\n",
                test.freedom(),
                test.errorFreedom(),
                test.imanDavenport(),
                chance(test.imanDavenportP())));
  }

  /** Holm's matrix, and who beats whom. */
  String inferences(Ranking ranking) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(scores.row("", this::number));
    for (int j = 0; j < scores.schemes().size(); j++) {
      int a = j;
      rows.add(scores.row(name(a), b -> a == b ? "-" : chance(ranking.pair(a, b).holm())));
    }
    return "Wilcoxon's signed-rank test: p-values after Holm's adjustment\n"
        + table(rows)
        + "\n"
        + verdicts(
            "By Wilcoxon and Holm, at level " + ranking.level(),
            ranking.pairs().stream().filter(pair -> ranking.beats(pair.first(), pair.second())))
        + (!ranking.hasTooFewDataSets()
            ? ""
            : text(
                "WARNING: with %d data sets no pair can pass this test. These %d schemes need at"
                    + " least %d.\n",
                ranking.usableDataSets(), scores.schemes().size(), ranking.dataSetsNeeded()));
  }

  String pairs(Ranking ranking) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Pair", "n", "W+", "W-", "Wilcoxon p", "Holm p", "Nemenyi p"));
    for (Ranking.Pair pair : ranking.pairs()) {
      Wilcoxon test = pair.wilcoxon();
      rows.add(
          List.of(
              number(pair.first()) + " " + number(pair.second()),
              String.valueOf(test.count()),
              text("%.1f", test.plus()),
              text("%.1f", test.minus()),
              chance(test.p()),
              chance(pair.holm()),
              chance(pair.nemenyi())));
    }
    return "Every pair: n counts the data sets where they differ, and W+ favours the first\n"
        + table(rows);
  }

  private String verdicts(String test, Stream<Ranking.Pair> found) {
    String lines =
        found
            .map(pair -> "  " + name(pair.first()) + " > " + name(pair.second()) + "\n")
            .collect(Collectors.joining());
    return test + (lines.isEmpty() ? ", no pair differs.\n" : ":\n" + lines);
  }

  private String number(int scheme) {
    return "(" + scores.schemes().get(scheme).number() + ")";
  }

  String name(int scheme) {
    return number(scheme) + " " + scores.schemes().get(scheme).label();
  }

  private static String list(String start, List<String> names) {
    return names.isEmpty() ? "" : start + String.join(", ", names) + "\n";
  }

  private static String chance(double p) {
    return p == 0 ? "0" : text(p < 1e-4 ? "%.2e" : "%.6f", p);
  }

  private static String text(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }

  /** The first column is set left, and the others right. */
  static String table(List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    rows.forEach(row -> Arrays.setAll(widths, c -> Math.max(widths[c], row.get(c).length())));
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int c = 0; c < widths.length; c++) {
        String gap = " ".repeat(widths[c] - row.get(c).length());
        line.append("  ").append(c == 0 ? row.get(c) + gap : gap + row.get(c));
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }
}
