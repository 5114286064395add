package twinsvm.bridge.text;

import java.util.ArrayList;
import java.util.List;
import twinsvm.bridge.ranking.AttributeRanking;
import twinsvm.bridge.ranking.RankedAttribute;

/** Writes an attribute ranking as a bar chart. */
final class RankingText {
  private static final int SHOWN = 15;
  private static final int BAR = 20;

  private RankingText() {}

  static String describe(AttributeRanking ranking) {
    List<RankedAttribute> all = ranking.attributes();
    if (all.isEmpty() || all.get(0).change() == 0) {
      return "No change of one attribute moved its predictions.\n";
    }
    List<List<String>> rows = new ArrayList<>();
    for (RankedAttribute each : all.subList(0, Math.min(SHOWN, all.size()))) {
      int length = (int) Math.round(BAR * each.share() / all.get(0).share());
      rows.add(
          List.of(
              TextLayout.percent(each.share()),
              "#".repeat(length) + " ".repeat(BAR - length),
              each.name()));
    }
    if (all.size() > SHOWN) {
      double rest = all.stream().skip(SHOWN).mapToDouble(RankedAttribute::share).sum();
      rows.add(List.of(TextLayout.percent(rest), "", "(" + (all.size() - SHOWN) + " more)"));
    }
    return "Attributes, by how much its predictions depend on them:\n"
        + TextLayout.table(rows)
        + (ranking.unmeasured() == 0
            ? ""
            : TextLayout.wrapped(
                "The "
                    + ranking.unmeasured()
                    + " attributes least correlated with the predictions were not measured."));
  }
}
