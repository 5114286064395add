package twinsvm.bridge.study;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes a table of results as CSV, with three columns for each scheme. */
public final class CsvTable {
  private CsvTable() {}

  public static String of(ResultTable table) {
    Scores scores = table.scores();
    StringBuilder text = new StringBuilder();
    text.append(line(scores.row("Data set", j -> headings(scores.schemes().get(j))), "Best"));
    for (int dataSet = 0; dataSet < scores.dataSets().size(); dataSet++) {
      int d = dataSet;
      List<String> cells =
          scores.row(
              quoted(scores.dataSets().get(d)),
              j -> numbers(scores.means()[d][j], table.deviations()[d][j], table.seconds()[d][j]));
      text.append(line(cells, quoted(best(table, d))));
    }
    double[] ranks = table.meanRanks();
    if (ranks.length > 0) {
      text.append(
          line(scores.row("Mean rank", j -> numbers(ranks[j], Double.NaN, Double.NaN)), ""));
    }
    return text.toString();
  }

  private static String headings(Scores.Scheme scheme) {
    String label = scheme.label();
    return String.join(
        ",", quoted(label + " mean"), quoted(label + " deviation"), quoted(label + " seconds"));
  }

  private static String best(ResultTable table, int dataSet) {
    List<Scores.Scheme> schemes = table.scores().schemes();
    return IntStream.range(0, schemes.size())
        .filter(j -> table.isBest(dataSet, j))
        .mapToObj(j -> schemes.get(j).label())
        .collect(Collectors.joining("; "));
  }

  private static String numbers(double mean, double deviation, double seconds) {
    return String.join(",", number(mean), number(deviation), number(seconds));
  }

  private static String number(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(MidRanks.rounded(value)).stripTrailingZeros().toPlainString()
        : "";
  }

  private static String line(List<String> cells, String last) {
    return String.join(",", cells) + "," + last + "\n";
  }

  /** An apostrophe keeps a spreadsheet from running a name as a formula. */
  private static String quoted(String text) {
    String inert = text.matches("(?s)\\s*[-=+@].*") ? "'" + text : text;
    return inert.matches("[^\"',;\r\n]*") ? inert : '"' + inert.replace("\"", "\"\"") + '"';
  }
}
