package twinsvm.bridge.study;

import java.util.Arrays;
import java.util.List;
import twinsvm.math.Vectors;
import weka.core.Statistics;

/** Friedman's test that k schemes rank alike over N data sets, corrected for ties. */
public record Friedman(double[] meanRanks, int dataSets, double chiSquared) {

  /** Over the data sets on which every scheme has a score. */
  static Friedman of(Scores scores) {
    return of(Arrays.stream(scores.complete()).mapToObj(scores::gains).toList());
  }

  /** Each array holds one data set's scores, of which the highest gets rank 1. */
  static Friedman of(List<double[]> scores) {
    int n = scores.size();
    int k = scores.get(0).length;
    double[] sums = new double[k];
    double ties = 0;
    for (double[] row : scores) {
      MidRanks ranked = MidRanks.of(Vectors.scaled(-1, row));
      Vectors.addScaled(sums, 1, ranked.ranks());
      ties += ranked.ties();
    }
    // Sums of ranks are exact, so that full agreement gives exactly N (k - 1).
    double[] offsets = Vectors.shifted(sums, -n * (k + 1) / 2.0);
    double room = (double) n * k * (k * k - 1) - ties;
    double[] means = new double[k];
    for (int j = 0; j < k; j++) {
      means[j] = sums[j] / n;
    }
    return new Friedman(
        means, n, room == 0 ? 0 : 12.0 * (k - 1) * Vectors.dot(offsets, offsets) / room);
  }

  /** The test's chi-squared and F approximations mean nothing on two data sets. */
  public boolean hasEnoughDataSets() {
    return dataSets > 2;
  }

  int freedom() {
    return meanRanks.length - 1;
  }

  public double p() {
    return chiSquared == 0 ? 1 : Statistics.chiSquaredProbability(chiSquared, freedom());
  }

  /** Iman and Davenport's less conservative F, which is infinite if all data sets agree. */
  double imanDavenport() {
    return (dataSets - 1) * chiSquared / ((double) dataSets * freedom() - chiSquared);
  }

  int errorFreedom() {
    return freedom() * (dataSets - 1);
  }

  public double imanDavenportP() {
    double f = imanDavenport();
    return Double.isInfinite(f)
        ? 0
        : f == 0 ? 1 : Statistics.FProbability(f, freedom(), errorFreedom());
  }
}
