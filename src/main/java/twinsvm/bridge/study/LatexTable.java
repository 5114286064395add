package twinsvm.bridge.study;

import java.util.List;
import java.util.stream.Collectors;

/** Writes a table of results as a LaTeX float, which needs the booktabs package. */
public final class LatexTable {
  private LatexTable() {}

  /** The remark is plain text for the caption. */
  public static String of(ResultTable table, String remark) {
    Scores scores = table.scores();
    StringBuilder text = new StringBuilder("% Needs \\usepackage{booktabs}.\n");
    text.append("\\begin{table}\n\\centering\n\\caption{").append(caption(table, remark));
    text.append("}\n\\begin{tabular}{l").append("r".repeat(scores.schemes().size()));
    text.append("}\n\\toprule\n");
    text.append(line(scores.row("Data set", j -> heading(table, scores.schemes().get(j)))));
    text.append("\\midrule\n");
    for (int dataSet = 0; dataSet < scores.dataSets().size(); dataSet++) {
      int d = dataSet;
      text.append(line(scores.row(escaped(scores.dataSets().get(d)), j -> cell(table, d, j))));
      if (table.hasTimes()) {
        text.append(line(scores.row("", j -> time(table.seconds()[d][j]))));
      }
    }
    double[] ranks = table.meanRanks();
    if (ranks.length > 0) {
      text.append("\\midrule\n");
      text.append(line(scores.row("Mean rank", j -> ResultTable.number("%.2f", ranks[j]))));
    }
    return text.append("\\bottomrule\n\\end{tabular}\n\\end{table}\n").toString();
  }

  private static String caption(ResultTable table, String remark) {
    Scores scores = table.scores();
    String key =
        scores.schemes().stream()
            .map(scheme -> "(" + scheme.number() + ")~" + escaped(scheme.label()))
            .collect(Collectors.joining("; ", "", "."));
    return (escaped(scores.measure().replace('_', ' '))
            + ", as mean $\\pm$ standard deviation"
            + (table.hasTimes() ? ", above the mean training time. " : ". ")
            + (scores.higherIsBetter() ? "Higher" : "Lower")
            + " is better, and the best in each row is bold. "
            + escaped(remark)
            + (table.hasShortLabels() ? "" : key))
        .strip();
  }

  private static String heading(ResultTable table, Scores.Scheme scheme) {
    return table.hasShortLabels() ? escaped(scheme.label()) : "(" + scheme.number() + ")";
  }

  private static String cell(ResultTable table, int dataSet, int scheme) {
    String cell = table.cell(dataSet, scheme, " $\\pm$ ").replace("-", "$-$");
    return table.isBest(dataSet, scheme) ? "\\textbf{" + cell + "}" : cell;
  }

  private static String time(double seconds) {
    return "{\\footnotesize " + ResultTable.number("%.3f\\,s", seconds) + "}";
  }

  private static String line(List<String> cells) {
    return String.join(" & ", cells) + " \\\\\n";
  }

  /** Text that LaTeX prints as it is. */
  static String escaped(String text) {
    return text.codePoints()
        .mapToObj(LatexTable::escaped)
        .collect(Collectors.joining())
        .replaceAll("-(?=-)", "-{}");
  }

  private static String escaped(int character) {
    String plain = Character.isISOControl(character) ? " " : Character.toString(character);
    return switch (plain) {
      case "&", "%", "$", "#", "_", "{", "}" -> "\\" + plain;
      case "\\" -> "\\textbackslash{}";
      case "~" -> "\\textasciitilde{}";
      case "^" -> "\\textasciicircum{}";
      case "<" -> "\\textless{}";
      case ">" -> "\\textgreater{}";
      case "|" -> "\\textbar{}";
      case "`" -> "\\textasciigrave{}";
      case "\"" -> "\\texttt{\\char34}";
      // At the start of a row these would be read as part of the command before.
      case "[", "*" -> "{" + plain + "}";
      default -> plain;
    };
  }
}
