package twinsvm.bridge.text;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import twinsvm.bridge.ranking.AttributeRanking;
import twinsvm.solver.Report;

/**
 * Puts together the parts of a tuner's text.
 *
 * @param opening the sentence on the winner
 * @param remarks on the rows and the attributes
 */
public record TunerText(
    String opening,
    @Nullable AttributeRanking ranking,
    @Nullable Report remarks,
    String commandLine) {

  /** What was learned, without the search and the planes. */
  public String outline(List<String> winnersNotes) {
    return paragraphs(findings(), TextLayout.wrapped(String.join("\n", winnersNotes)), command());
  }

  public String whole(String candidates, Object winner) {
    return paragraphs(
        findings(), candidates, command(), TextLayout.wrapped("Refitted on all rows: " + winner));
  }

  private String findings() {
    Report report = remarks == null ? Report.EMPTY : remarks;
    String lines =
        Stream.concat(report.warnings().stream().map("WARNING: "::concat), report.notes().stream())
            .collect(Collectors.joining("\n"));
    return paragraphs(
        opening, ranking == null ? "" : RankingText.describe(ranking), TextLayout.wrapped(lines));
  }

  /** It stays on one line, so that it can be pasted. */
  private String command() {
    return "The winner, as a command line:\n  " + commandLine + "\n";
  }

  private static String paragraphs(String... parts) {
    return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining("\n"));
  }
}
