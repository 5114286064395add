package twinsvm.selection.tuning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A candidate, and how it did on a sample of so many rows. */
public record Entry(Point point, int rows, Outcome outcome) {
  /** Log losses this near the least, as a share and in nats, are a tie. */
  private static final double NEAR_SHARE = 0.005;

  private static final double NEAR_NATS = 0.0005;

  static final Comparator<Entry> BY_LOSS = Comparator.comparing(Entry::outcome, Outcome.BY_LOSS);

  /** The winner, then each other candidate once: by the rows that it reached, then by its score. */
  public static List<Entry> ranked(List<Entry> entries, Grid grid, Metric metric) {
    double sign = metric.higherIsBetter() ? -1 : 1;
    List<Entry> ranked = new ArrayList<>(entries);
    ranked.sort(
        Comparator.comparingInt((Entry entry) -> -entry.rows)
            .thenComparing(entry -> entry.outcome.failed())
            .thenComparing(entry -> entry.outcome.collapsed())
            .thenComparingDouble(entry -> sign * entry.outcome.score())
            .thenComparing(BY_LOSS));
    if (!ranked.isEmpty()) {
      ranked.add(0, smoothestOfTies(ranked, grid));
    }
    Set<Point> seen = new HashSet<>();
    return ranked.stream().filter(entry -> seen.add(entry.point)).toList();
  }

  /**
   * Scores within a standard error of the best cannot be told apart by counting rows. The loss uses
   * every row's margin, and narrows them down; the smoothest of what is left wins.
   */
  private static Entry smoothestOfTies(List<Entry> byScore, Grid grid) {
    Entry top = byScore.get(0);
    Outcome best = top.outcome;
    List<Entry> ties =
        byScore.stream()
            .filter(entry -> entry.rows == top.rows)
            .filter(entry -> entry.outcome.collapsed() == best.collapsed())
            .filter(entry -> Math.abs(entry.outcome.score() - best.score()) <= best.doubt() + 1e-12)
            .sorted(BY_LOSS)
            .toList();
    double least = ties.isEmpty() ? 0 : ties.get(0).outcome.loss();
    return ties.stream()
        .filter(entry -> entry.outcome.loss() <= least * (1 + NEAR_SHARE) + NEAR_NATS)
        .min(Comparator.comparingDouble(entry -> grid.flexibility(entry.point)))
        .orElse(top);
  }
}
