package twinsvm.bridge;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import twinsvm.bridge.options.Options;
import twinsvm.bridge.text.SearchText;
import twinsvm.selection.tuning.Entry;
import twinsvm.selection.tuning.Metric;
import twinsvm.selection.tuning.Outcome;
import twinsvm.selection.tuning.Point;
import twinsvm.selection.tuning.SearchResult;

/**
 * What a search hands to its {@link Tuner}.
 *
 * @param scheme the untrained winner
 * @param ranked each candidate once, the winner first; empty if there was no search
 * @param schemeAt makes any candidate, so that its options can be read
 * @param scoring how rows were held out, in words
 */
record TuningOutcome(
    StrictClassifier scheme,
    List<Entry> ranked,
    Function<Point, StrictClassifier> schemeAt,
    List<Column> columns,
    String scoring) {

  /** An option to report, such as "c1=c2", and the axis of the grid that sets it. */
  record Column(String name, int axis) {
    String valueIn(StrictClassifier candidate) {
      String flag = "-" + name.split("=", -1)[0];
      if (candidate instanceof ForeignScheme foreign) {
        return SearchText.brief(ForeignOption.of(foreign, flag).text(foreign));
      }
      return Options.specs(candidate).stream()
          .filter(spec -> spec.flag().equals(flag))
          .map(spec -> SearchText.brief(spec.text(candidate)))
          .findFirst()
          .orElse("");
    }
  }

  SearchResult result(Metric metric, boolean numbers, int fits) {
    return new SearchResult(
        metric,
        columns.stream().map(this::axis).toList(),
        ranked.stream().map(entry -> candidate(entry, numbers)).toList(),
        fits);
  }

  private SearchResult.Axis axis(Column column) {
    return new SearchResult.Axis(
        column.name,
        ranked.stream()
            .map(Entry::point)
            .sorted(Comparator.comparingInt(point -> point.on(column.axis)))
            .map(point -> column.valueIn(schemeAt.apply(point)))
            .filter(value -> !value.isEmpty())
            .distinct()
            .toList());
  }

  private SearchResult.Candidate candidate(Entry entry, boolean numbers) {
    StrictClassifier candidate = schemeAt.apply(entry.point());
    Outcome outcome = entry.outcome();
    return new SearchResult.Candidate(
        candidate.named().getClass().getSimpleName(),
        columns.stream().map(column -> column.valueIn(candidate)).toList(),
        entry.rows(),
        outcome.score(),
        numbers || outcome.failed() ? Double.NaN : outcome.loss(),
        outcome.collapsed() && !outcome.failed());
  }
}
