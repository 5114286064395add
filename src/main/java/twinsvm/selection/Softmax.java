package twinsvm.selection;

import java.io.Serializable;
import java.util.Arrays;
import twinsvm.math.Vectors;

/** Probabilities that follow exp(slope score), and so keep the order of the classes' scores. */
record Softmax(double slope) implements Serializable {
  private static final long serialVersionUID = 1;

  private static final int HALVINGS = 30;

  /** The slope times the scores' mean range lies between these, so probabilities stay graded. */
  private static final double FLATTEST = 0.05;

  private static final double STEEPEST = 200;

  /**
   * Fits the slope by maximum likelihood. As in Platt's targets, each label is a little in doubt.
   */
  static Softmax fit(double[][] scores, int[] labels, double[] weights, int[] present) {
    double total = Vectors.sum(weights);
    double range = 0;
    for (int i = 0; i < scores.length; i++) {
      var ends = Arrays.stream(Vectors.select(scores[i], present)).summaryStatistics();
      range += weights[i] / total * (ends.getMax() - ends.getMin());
    }
    if (!(range > 1e-300)) {
      return new Softmax(1);
    }
    double doubt = present.length / (Math.max(total, scores.length) + present.length);
    double observed = 0;
    for (int i = 0; i < scores.length; i++) {
      double mean = Vectors.sum(Vectors.select(scores[i], present)) / present.length;
      observed += weights[i] * ((1 - doubt) * scores[i][labels[i]] + doubt * mean);
    }
    // At the best slope, the expected score equals the observed one.
    double low = FLATTEST / range;
    double high = STEEPEST / range;
    for (int step = 0; step < HALVINGS; step++) {
      Softmax middle = new Softmax(low * Math.sqrt(high / low));
      double expected = 0;
      for (int i = 0; i < scores.length; i++) {
        expected += weights[i] * Vectors.dot(middle.distribution(scores[i], present), scores[i]);
      }
      low = expected < observed ? middle.slope : low;
      high = expected < observed ? high : middle.slope;
    }
    return new Softmax(low);
  }

  /** Only the classes that are present get a share. */
  double[] distribution(double[] scores, int[] present) {
    int winner = present[0];
    for (int label : present) {
      winner = scores[label] > scores[winner] ? label : winner;
    }
    double[] shares = new double[scores.length];
    for (int label : present) {
      // Rounding must not hand a narrow win to an earlier class.
      double most = label < winner ? 1 - 1e-15 : 1;
      shares[label] = Math.min(most, Math.exp(slope * (scores[label] - scores[winner])));
    }
    return Vectors.scaled(1 / Vectors.sum(shares), shares);
  }
}
