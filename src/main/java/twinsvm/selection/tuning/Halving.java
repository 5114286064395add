package twinsvm.selection.tuning;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Successive halving with a local search. Many candidates are scored on a small sample, and ever
 * fewer on samples of twice the size. Each round starts from the best of the one before, and spends
 * the rest of its share of the budget on the neighbours of its own best.
 */
public final class Halving {
  /** Each round scores this share of the candidates of the one before. */
  private static final double SURVIVAL = 0.7;

  /** With fewer candidates than this in the last round, the budget goes to fewer rounds. */
  private static final int FEWEST_FINALISTS = 4;

  /** One in so many of a round's candidates comes from the round before. */
  private static final int PER_PROMOTED = 3;

  private final Grid grid;
  private final List<Round> rounds;
  private final int budget;

  /** A sample size, and the fits that one candidate takes on it. */
  public record Round(int rows, int fitsEach) {}

  /** Scores candidates on one sample. */
  public interface Scorer {
    List<Outcome> score(List<Point> points);
  }

  /** Prepares the sample of a round. */
  public interface Stage {
    Scorer open(Round round);
  }

  /** Drops the first rounds where the budget is too small for them, or makes them needless. */
  public Halving(Grid grid, List<Round> offered, int budget) {
    this.grid = grid;
    this.budget = budget;
    List<Round> kept = offered;
    while (kept.size() > 1
        && (quota(kept, kept.size() - 1) < FEWEST_FINALISTS || quota(kept, 1) >= grid.size())) {
      kept = kept.subList(1, kept.size());
    }
    rounds = kept;
  }

  /** Rising sample sizes, each half the next, from the first that is small enough. */
  public static List<Integer> sizes(int largest, IntPredicate smallEnough) {
    List<Integer> sizes = new ArrayList<>(List.of(largest));
    while (!smallEnough.test(sizes.get(0))) {
      sizes.add(0, sizes.get(0) / 2);
    }
    return sizes;
  }

  private int quota(List<Round> among, int round) {
    double fits = 0;
    for (int r = 0; r < among.size(); r++) {
      fits += Math.pow(SURVIVAL, r) * among.get(r).fitsEach;
    }
    return (int) Math.min(grid.size(), budget * Math.pow(SURVIVAL, round) / fits);
  }

  /** The number of candidates in the first round. */
  public int firstQuota() {
    return quota(rounds, 0);
  }

  /** Every score of every round. The first round starts from the seeds, in their order. */
  public List<Entry> run(List<Point> seeds, Stage stage, FitCount count) {
    return run(seeds, stage, count, best -> false);
  }

  /** The same, but it ends after a round whose best entry shows that the rest are needless. */
  List<Entry> run(List<Point> seeds, Stage stage, FitCount count, Predicate<Entry> isLast) {
    for (int r = 0; r < rounds.size(); r++) {
      count.plan(plannedFits(r));
    }
    List<Entry> all = new ArrayList<>();
    List<Entry> latest = List.of();
    for (int r = 0; r < rounds.size() && quota(rounds, r) > 0; r++) {
      int quota = quota(rounds, r);
      Round round = rounds.get(r);
      List<Point> first = r == 0 ? seeds : promoted(latest, Math.max(2, quota / PER_PROMOTED));
      latest = climb(first, quota, round.rows, stage.open(round));
      count.plan((latest.size() - quota) * round.fitsEach);
      all.addAll(latest);
      if (!latest.isEmpty() && isLast.test(latest.get(0))) {
        IntStream.range(r + 1, rounds.size()).forEach(later -> count.plan(-plannedFits(later)));
        break;
      }
    }
    return all;
  }

  private int plannedFits(int round) {
    return quota(rounds, round) * rounds.get(round).fitsEach;
  }

  private List<Point> promoted(List<Entry> byLoss, int count) {
    Set<Object> families = new HashSet<>();
    return byLoss.stream()
        .map(Entry::point)
        .filter(point -> families.add(grid.family().apply(point)))
        .limit(count)
        .toList();
  }

  /** The entries of one round, by rising loss. */
  private List<Entry> climb(List<Point> first, int quota, int rows, Scorer scorer) {
    List<Entry> entries = new ArrayList<>();
    Set<Point> tried = new HashSet<>();
    List<Point> next = first.stream().filter(grid::holds).distinct().toList();
    while (!next.isEmpty() && entries.size() < quota) {
      List<Point> batch = next.stream().limit((long) quota - entries.size()).toList();
      List<Outcome> outcomes = scorer.score(batch);
      for (int k = 0; k < batch.size(); k++) {
        entries.add(new Entry(batch.get(k), rows, outcomes.get(k)));
      }
      tried.addAll(batch);
      entries.sort(Entry.BY_LOSS);
      next = untriedNeighbours(entries, tried);
    }
    return entries;
  }

  private List<Point> untriedNeighbours(List<Entry> byLoss, Set<Point> tried) {
    for (Entry entry : byLoss) {
      List<Point> fresh =
          grid.neighbours(entry.point()).stream().filter(point -> !tried.contains(point)).toList();
      if (!fresh.isEmpty()) {
        return fresh;
      }
    }
    return List.of();
  }
}
