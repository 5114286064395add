package twinsvm.bench;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import twinsvm.math.Vectors;
import weka.classifiers.AbstractClassifier;
import weka.core.Utils;

/**
 * A learner's predictions for some test rows.
 *
 * @param seconds the wall time of training
 * @param predicted a class index or a number for each row
 * @param distributions each row's class probabilities
 */
public record Forecast(double seconds, double[] predicted, double[][] distributions)
    implements Serializable {
  private static final double LEAST_PROBABILITY = 1e-15;

  /** Trains and tests a Weka scheme in this JVM. */
  public static Forecast of(AbstractClassifier scheme, Split split) throws Exception {
    double seconds = Cost.of(() -> scheme.buildClassifier(split.train())).seconds();
    return of(
        seconds,
        scheme.distributionsForInstances(split.test()),
        split.test().classAttribute().isNominal());
  }

  /** For a numeric class, each row's distribution is its prediction. */
  static Forecast of(double seconds, double[][] distributions, boolean nominal) {
    return new Forecast(
        seconds,
        Stream.of(distributions).mapToDouble(p -> nominal ? Utils.maxIndex(p) : p[0]).toArray(),
        distributions);
  }

  /** The folds' rows one after another, and the sum of their times. */
  public static Forecast pooled(List<Forecast> folds) {
    return new Forecast(
        folds.stream().mapToDouble(Forecast::seconds).sum(),
        folds.stream().map(Forecast::predicted).flatMapToDouble(Arrays::stream).toArray(),
        folds.stream().map(Forecast::distributions).flatMap(Stream::of).toArray(double[][]::new));
  }

  public double accuracy(double[] actual) {
    double right = 0;
    for (int i = 0; i < actual.length; i++) {
      right += predicted[i] == actual[i] ? 1 : 0;
    }
    return right / actual.length;
  }

  /** In nats. */
  public double logLoss(double[] actual) {
    double sum = 0;
    for (int i = 0; i < actual.length; i++) {
      sum -= Math.log(Math.max(LEAST_PROBABILITY, distributions[i][(int) actual[i]]));
    }
    return sum / actual.length;
  }

  /** The geometric mean of the recalls of two classes. */
  public double gMean(double[] actual) {
    double[] rows = new double[2];
    double[] right = new double[2];
    for (int i = 0; i < actual.length; i++) {
      rows[(int) actual[i]]++;
      right[(int) actual[i]] += predicted[i] == actual[i] ? 1 : 0;
    }
    return Math.sqrt(right[0] / rows[0] * right[1] / rows[1]);
  }

  public double rootMeanSquaredError(double[] actual) {
    return relativeError(actual) * Vectors.norm(actual) / Math.sqrt(actual.length);
  }

  /** The RMSE as a share of that of always predicting 0. */
  public double relativeError(double[] actual) {
    double errors = 0;
    double sizes = 0;
    for (int i = 0; i < actual.length; i++) {
      errors += Math.pow(predicted[i] - actual[i], 2);
      sizes += actual[i] * actual[i];
    }
    return Math.sqrt(errors / sizes);
  }
}
