package twinsvm.bridge.study;

import weka.core.Statistics;

/** Nemenyi's test of the differences between mean ranks, by the range of k normal values. */
record Nemenyi(int schemes, int dataSets) {
  private static final double REACH = 8;
  private static final int INTERVALS = 1600;

  double p(double rankDifference) {
    double range = Math.sqrt(2) * Math.abs(rankDifference) / standardError();
    double step = 2 * REACH / INTERVALS;
    double simpson = 0;
    for (int i = 0; i <= INTERVALS; i++) {
      double z = i * step - REACH;
      double within = Statistics.normalProbability(z) - Statistics.normalProbability(z - range);
      int weight = i == 0 || i == INTERVALS ? 1 : i % 2 == 1 ? 4 : 2;
      simpson += weight * Math.exp(-z * z / 2) * Math.pow(within, schemes - 1);
    }
    return Math.max(0, 1 - schemes * simpson * step / 3 / Math.sqrt(2 * Math.PI));
  }

  /** The difference whose p-value is the level. */
  double criticalDifference(double level) {
    double low = 0;
    double high = 2 * REACH * standardError();
    for (int halving = 0; halving < 45; halving++) {
      double middle = (low + high) / 2;
      if (p(middle) > level) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }

  private double standardError() {
    return Math.sqrt(schemes * (schemes + 1.0) / (6.0 * dataSets));
  }
}
