package twinsvm.bridge.study;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import twinsvm.math.Vectors;
import weka.core.Statistics;

/**
 * Wilcoxon's two-sided signed-rank test.
 *
 * @param count the differences that are neither 0 nor missing
 * @param plus the sum of the positive ones' ranks
 */
record Wilcoxon(int count, double plus, double minus, double p) {
  private static final int MOST_EXACT = 200;

  static Wilcoxon of(double[] differences) {
    double[] kept =
        Arrays.stream(differences).map(MidRanks::rounded).filter(d -> Math.abs(d) > 0).toArray();
    MidRanks ranked = MidRanks.of(Arrays.stream(kept).map(Math::abs).toArray());
    double plus =
        IntStream.range(0, kept.length).mapToDouble(i -> kept[i] > 0 ? ranked.ranks()[i] : 0).sum();
    double minus = Vectors.sum(ranked.ranks()) - plus;
    double least = Math.min(plus, minus);
    double tail = kept.length <= MOST_EXACT ? exactTail(ranked, least) : normalTail(ranked, least);
    return new Wilcoxon(kept.length, plus, minus, Math.min(1, 2 * tail));
  }

  /** The share of all sign patterns with at most this sum. Doubled mid-ranks are whole numbers. */
  private static double exactTail(MidRanks ranked, double sum) {
    double[] chances = new double[(int) (2 * sum) + 1];
    chances[0] = 1;
    for (double rank : ranked.ranks()) {
      int doubled = (int) (2 * rank);
      for (int s = chances.length - 1; s >= 0; s--) {
        chances[s] = (chances[s] + (s >= doubled ? chances[s - doubled] : 0)) / 2;
      }
    }
    return Vectors.sum(chances);
  }

  static double normalTail(MidRanks ranked, double sum) {
    double n = ranked.ranks().length;
    double variance = n * (n + 1) * (2 * n + 1) / 24 - ranked.ties() / 48;
    return Statistics.normalProbability((sum - n * (n + 1) / 4) / Math.sqrt(variance));
  }

  /** Holm's adjustment of several p-values, in their own order. */
  static double[] holm(double[] p) {
    double[] adjusted = new double[p.length];
    int left = p.length;
    double highest = 0;
    for (int i :
        IntStream.range(0, p.length)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> p[k]))
            .toList()) {
      highest = Math.max(highest, left-- * p[i]);
      adjusted[i] = Math.min(1, highest);
    }
    return adjusted;
  }
}
