package twinsvm.bridge.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import twinsvm.testing.Results;
import weka.core.Instances;

/** The table of means as text, LaTeX and CSV, and the verdict above it. */
class ResultTableTest {
  private final Instances results =
      Results.of("Percent_correct", new double[][] {{80, 70, 60}, {85, 70, 50}, {75, 65, 55}});

  private ResultTable table() throws Exception {
    return Results.tester(results).table(Results.SCORE);
  }

  private static String report(int dataSets, int schemes) throws Exception {
    double[][] scores =
        Arrays.stream(Results.reference(), 0, schemes)
            .map(row -> Arrays.copyOf(row, dataSets))
            .toArray(double[][]::new);
    return Results.tester(Results.of("Percent_correct", scores))
        .multiResultsetFull(0, Results.SCORE);
  }

  @Test
  void theTextMarksEveryBestAndEndsInTheMeanRanks() throws Exception {
    assertThat(table().text().replaceAll(" +", " "))
        .contains("d0 80.00 +- 0.10 85.00 +- 0.20 * 75.00 +- 0.30\n")
        .contains("d1 70.00 +- 0.10 * 70.00 +- 0.20 * 65.00 +- 0.30\n")
        .endsWith("Mean rank 1.50 1.83 2.67\n");
  }

  @Test
  void theLeastErrorIsTheBest() throws Exception {
    results.renameAttribute(Results.SCORE, "Percent_incorrect");
    assertThat(table().text()).contains("75.00 +- 0.30 *");
  }

  @Test
  void namesStayTextInLatex() throws Exception {
    results.renameAttributeValue(0, 0, "[a_b] & 5% #$");
    results.renameAttributeValue(2, 0, "{x}^~--");
    assertThat(LatexTable.of(table(), "\\input"))
        .contains("\\toprule", "\\bottomrule", "\\textbackslash{}input")
        .contains("& \\{x\\}\\textasciicircum{}\\textasciitilde{}-{}- &")
        .contains("{[}a\\_b] \\& 5\\% \\#\\$ & 80.00 $\\pm$ 0.10 & \\textbf{85.00 $\\pm$ 0.20} &")
        .contains("Mean rank & 1.50 & 1.83 & 2.67 \\\\");
  }

  @Test
  void namesStayTextInCsv() throws Exception {
    results.renameAttributeValue(0, 1, "=1+1, \"x\"");
    assertThat(CsvTable.of(table()).lines())
        .contains(
            "d0,80,0.1,,85,0.2,,75,0.3,,B",
            "\"'=1+1, \"\"x\"\"\",70,0.1,,70,0.2,,65,0.3,,\"A; B\"");
  }

  @Test
  void theVerdictComesFirstAndClaimsNoMoreThanTheTests() throws Exception {
    assertThat(report(10, 4))
        .startsWith("Verdict: (1) A has the best mean rank, 1.35 over 10 data sets.")
        .contains("over (3) C and (4) D is significant", "over (2) B is not significant");
    assertThat(report(1, 2)).startsWith("Verdict: (1) A has the best mean on d0.");
    assertThat(report(2, 4)).contains("2 data sets are too few").doesNotContain("Infinity", "F(");
  }
}
