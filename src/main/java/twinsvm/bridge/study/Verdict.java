package twinsvm.bridge.study;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Says which scheme did best, and whether the tests bear that out. */
final class Verdict {
  private Verdict() {}

  static String of(Ranking ranking) {
    Scores scores = ranking.scores();
    int[] order = ranking.order();
    int best = order[0];
    List<Integer> leaders =
        Arrays.stream(order)
            .filter(j -> ranking.meanRank(j) == ranking.meanRank(best))
            .boxed()
            .toList();
    String lead =
        String.format(
            Locale.ROOT,
            "Verdict: %s %s the best mean rank, %.2f over %d data sets.\n",
            names(scores, leaders),
            leaders.size() == 1 ? "has" : "share",
            ranking.meanRank(best),
            ranking.friedman().dataSets());
    List<Integer> rivals = Arrays.stream(order).skip(leaders.size()).boxed().toList();
    List<Integer> beaten =
        rivals.stream().filter(j -> leaders.stream().allMatch(a -> ranking.beats(a, j))).toList();
    List<Integer> others = rivals.stream().filter(j -> !beaten.contains(j)).toList();
    if (ranking.hasTooFewDataSets()) {
      return lead
          + "That is too few for Wilcoxon's test to show a difference at level %s: %d schemes need"
              .formatted(ranking.level(), order.length)
          + " at least %d data sets.\n".formatted(ranking.dataSetsNeeded());
    }
    return lead
        + tested(ranking, "is significant", beaten)
        + tested(ranking, "is not significant", others);
  }

  private static String tested(Ranking ranking, String finding, List<Integer> rivals) {
    return rivals.isEmpty()
        ? ""
        : "The lead over %s %s (Wilcoxon and Holm, level %s).\n"
            .formatted(names(ranking.scores(), rivals), finding, ranking.level());
  }

  /** For scores that cannot be ranked. */
  static String withoutRanks(ResultTable table) {
    Scores scores = table.scores();
    int[] complete = scores.complete();
    if (scores.schemes().size() < 2 || complete.length == 0) {
      return "No verdict. " + scores.shortfall() + "\n";
    }
    List<Integer> leaders =
        IntStream.range(0, scores.schemes().size())
            .filter(j -> table.isBest(complete[0], j))
            .boxed()
            .toList();
    return "Verdict: %s %s the best mean on %s. One data set is too few for a rank test.\n"
        .formatted(
            names(scores, leaders),
            leaders.size() == 1 ? "has" : "share",
            scores.dataSets().get(complete[0]));
  }

  private static String names(Scores scores, List<Integer> schemes) {
    List<String> names = schemes.stream().map(new RankText(scores)::name).toList();
    int last = names.size() - 1;
    return last == 0
        ? names.get(0)
        : names.stream().limit(last).collect(Collectors.joining(", ")) + " and " + names.get(last);
  }
}
