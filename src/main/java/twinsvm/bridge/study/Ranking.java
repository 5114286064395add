package twinsvm.bridge.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** All the rank tests of a table of scores (Demsar, 2006), at one significance level. */
public final class Ranking {
  private final Scores scores;
  private final double level;
  private final Friedman friedman;
  private final double criticalDifference;
  private final List<Pair> pairs = new ArrayList<>();

  /** The tests of two schemes, of which the first has the better mean rank, or an equal one. */
  record Pair(int first, int second, Wilcoxon wilcoxon, double holm, double nemenyi) {}

  public Ranking(Scores scores, double level) {
    if (!scores.canBeRanked()) {
      throw new IllegalArgumentException(scores.shortfall());
    }
    this.scores = scores;
    this.level = checked(level);
    friedman = Friedman.of(scores);
    Nemenyi nemenyi = new Nemenyi(scores.schemes().size(), friedman.dataSets());
    criticalDifference = nemenyi.criticalDifference(level);
    int[] order = order();
    List<int[]> ends = new ArrayList<>();
    for (int i = 0; i < order.length; i++) {
      for (int j = i + 1; j < order.length; j++) {
        ends.add(new int[] {order[i], order[j]});
      }
    }
    List<Wilcoxon> tests = ends.stream().map(pair -> wilcoxon(pair[0], pair[1])).toList();
    double[] holm = Wilcoxon.holm(tests.stream().mapToDouble(Wilcoxon::p).toArray());
    for (int k = 0; k < holm.length; k++) {
      int a = ends.get(k)[0];
      int b = ends.get(k)[1];
      pairs.add(new Pair(a, b, tests.get(k), holm[k], nemenyi.p(meanRank(b) - meanRank(a))));
    }
  }

  /** The significance level that a user has typed. */
  public static double level(String text) {
    try {
      return checked(Double.parseDouble(text));
    } catch (NumberFormatException e) {
      throw badLevel(text);
    }
  }

  private static double checked(double level) {
    if (!(level > 0 && level < 1)) {
      throw badLevel(String.valueOf(level));
    }
    return level;
  }

  private static IllegalArgumentException badLevel(String text) {
    return new IllegalArgumentException(
        "The significance level (-S) takes a number > 0 and < 1, but got '" + text + "'.");
  }

  private Wilcoxon wilcoxon(int a, int b) {
    return Wilcoxon.of(
        IntStream.range(0, scores.dataSets().size())
            .mapToObj(scores::gains)
            .mapToDouble(gains -> gains[a] - gains[b])
            .toArray());
  }

  public Scores scores() {
    return scores;
  }

  public double level() {
    return level;
  }

  public Friedman friedman() {
    return friedman;
  }

  /** Nemenyi's: mean ranks that are further apart than this differ significantly. */
  public double criticalDifference() {
    return criticalDifference;
  }

  public double meanRank(int scheme) {
    return friedman.meanRanks()[scheme];
  }

  /** The schemes, best first. */
  public int[] order() {
    return IntStream.range(0, scores.schemes().size())
        .boxed()
        .sorted(Comparator.comparingDouble(this::meanRank))
        .mapToInt(j -> j)
        .toArray();
  }

  List<Pair> pairs() {
    return pairs;
  }

  Pair pair(int a, int b) {
    return pairs.stream()
        .filter(p -> (p.first == a && p.second == b) || (p.first == b && p.second == a))
        .findFirst()
        .orElseThrow();
  }

  /** Whether a has the better mean rank, and Wilcoxon's test tells it from b after Holm's. */
  public boolean beats(int a, int b) {
    return meanRank(a) < meanRank(b) && pair(a, b).holm <= level;
  }

  /** The longest runs of {@link #order} within the critical difference, as first and last place. */
  public List<int[]> cliques() {
    int[] order = order();
    List<int[]> cliques = new ArrayList<>();
    int covered = 0;
    for (int first = 0; first < order.length; first++) {
      int last = first;
      while (last + 1 < order.length
          && meanRank(order[last + 1]) - meanRank(order[first]) < criticalDifference) {
        last++;
      }
      if (last > first && last > covered) {
        cliques.add(new int[] {first, last});
        covered = last;
      }
    }
    return cliques;
  }

  /** The data sets that the ranks or any pair's test could use. */
  int usableDataSets() {
    return pairs.stream()
        .mapToInt(pair -> pair.wilcoxon.count())
        .reduce(friedman.dataSets(), Math::max);
  }

  boolean hasTooFewDataSets() {
    return usableDataSets() < dataSetsNeeded();
  }

  /** The fewest data sets with which any pair can pass Wilcoxon's test after Holm's adjustment. */
  int dataSetsNeeded() {
    int needed = 1;
    while (2.0 * pairs.size() / Math.pow(2, needed) > level) {
      needed++;
    }
    return needed;
  }
}
