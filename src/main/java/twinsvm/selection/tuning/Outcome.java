package twinsvm.selection.tuning;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import twinsvm.math.Vectors;
import twinsvm.selection.Temperature;

/**
 * How a candidate did on held-out rows.
 *
 * @param score by the metric
 * @param doubt about one standard error of the score
 * @param loss a smooth measure, lower being better, which steers the search: the RMSE of numbers,
 *     or the log loss of calibrated probabilities with the classes weighed as the metric does
 * @param temperature what calibrates the candidate's probabilities
 */
public record Outcome(
    double score, double doubt, double loss, boolean collapsed, Temperature temperature) {

  /** Of a candidate that could not be fitted. */
  public static final Outcome FAILED =
      new Outcome(Double.NaN, 0, Double.POSITIVE_INFINITY, true, Temperature.NEUTRAL);

  /** Sound fits first, and then by loss. */
  static final Comparator<Outcome> BY_LOSS =
      Comparator.comparing(Outcome::collapsed).thenComparingDouble(Outcome::loss);

  /** The share of an RMSE that counts as its doubt. */
  private static final double RMSE_DOUBT = 0.005;

  /** Keeps one row of a class that a fold never saw from drowning all the others. */
  private static final double LEAST_PROBABILITY = 1e-6;

  public boolean failed() {
    return Double.isNaN(score);
  }

  /** Judges class probabilities, or arrays of one predicted number. */
  public static Outcome of(
      double[][] predictions, Targets answers, Metric metric, boolean collapsed) {
    if (!Arrays.stream(predictions).allMatch(row -> Double.isFinite(Vectors.sum(row)))) {
      return FAILED;
    }
    if (answers.areNumbers()) {
      double rmse = rmse(predictions, answers);
      return new Outcome(rmse, RMSE_DOUBT * rmse, rmse, collapsed, Temperature.NEUTRAL);
    }
    Targets counted = metric.isBalanced() ? answers.balanced() : answers;
    Temperature own = Temperature.fit(predictions, answers.values(), answers.weights());
    Temperature steering =
        metric.isBalanced()
            ? Temperature.fit(predictions, counted.values(), counted.weights())
            : own;
    double[][] shares = Arrays.stream(predictions).map(steering::applyTo).toArray(double[][]::new);
    double score =
        switch (metric) {
          case AUTO, ACCURACY, BALANCED_ACCURACY -> accuracy(shares, counted);
          case G_MEAN -> gMean(shares, answers);
          case AUC -> meanAuc(shares, answers);
          case RMSE -> rmse(shares, answers);
        };
    double doubt = metric == Metric.RMSE ? RMSE_DOUBT * score : standardError(score, counted);
    return new Outcome(score, doubt, logLoss(shares, counted), collapsed, own);
  }

  /** That of a share of the rows, whose unequal weights make them count as fewer. */
  private static double standardError(double share, Targets answers) {
    double[] weights = Vectors.scaled(1 / Vectors.sum(answers.weights()), answers.weights());
    return Math.sqrt(Math.max(0, share * (1 - share)) * Vectors.dot(weights, weights));
  }

  private static double accuracy(double[][] shares, Targets answers) {
    return Vectors.sum(rightByClass(shares, answers)) / Vectors.sum(answers.classWeights());
  }

  private static double gMean(double[][] shares, Targets answers) {
    double[] totals = answers.classWeights();
    double[] right = rightByClass(shares, answers);
    return Math.exp(
        IntStream.of(Vectors.nonZero(totals))
            .mapToDouble(label -> Math.log(right[label] / totals[label]))
            .average()
            .orElse(0));
  }

  private static double[] rightByClass(double[][] shares, Targets answers) {
    double[] right = new double[answers.classCount()];
    for (int i = 0; i < shares.length; i++) {
      int label = (int) answers.values()[i];
      right[label] += Temperature.winner(shares[i]) == label ? answers.weights()[i] : 0;
    }
    return right;
  }

  private static double meanAuc(double[][] shares, Targets answers) {
    int[] present = Vectors.nonZero(answers.classWeights());
    return present.length < 2
        ? 1
        : IntStream.of(present).mapToDouble(c -> auc(shares, answers, c)).sum() / present.length;
  }

  /** The chance that a row of the class outranks another row, a tie counting half. */
  private static double auc(double[][] shares, Targets answers, int label) {
    Integer[] rising = IntStream.range(0, shares.length).boxed().toArray(Integer[]::new);
    Arrays.sort(rising, Comparator.comparingDouble(i -> shares[i][label]));
    double area = 0;
    double own = 0;
    double others = 0;
    int next = 0;
    while (next < rising.length) {
      double level = shares[rising[next]][label];
      double[] tied = new double[2];
      for (; next < rising.length && shares[rising[next]][label] == level; next++) {
        tied[answers.values()[rising[next]] == label ? 0 : 1] += answers.weights()[rising[next]];
      }
      area += tied[0] * (others + tied[1] / 2);
      own += tied[0];
      others += tied[1];
    }
    return area / own / others;
  }

  private static double rmse(double[][] predictions, Targets answers) {
    double sum = 0;
    for (int i = 0; i < predictions.length; i++) {
      for (int c = 0; c < predictions[i].length; c++) {
        double value = answers.values()[i];
        double error = predictions[i][c] - (answers.areNumbers() ? value : value == c ? 1 : 0);
        sum += answers.weights()[i] * error * error / predictions[i].length;
      }
    }
    return Math.sqrt(sum / Vectors.sum(answers.weights()));
  }

  private static double logLoss(double[][] shares, Targets answers) {
    double sum = 0;
    for (int i = 0; i < shares.length; i++) {
      double share = shares[i][(int) answers.values()[i]];
      sum -= answers.weights()[i] * Math.log(Math.max(LEAST_PROBABILITY, share));
    }
    return sum / Vectors.sum(answers.weights());
  }
}
