package twinsvm.bench;

import java.io.Serializable;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * One learner's run on one split.
 *
 * @param predicted a class index or a number for each test row
 * @param measures the scheme's additional measures, such as measurePasses
 * @param text the start of the model's text
 */
public record Result(
    Cost training,
    Cost prediction,
    double[] predicted,
    double[] actual,
    Map<String, Double> measures,
    String text)
    implements Serializable {

  /** The wall time of training. */
  public double seconds() {
    return training.seconds();
  }

  /** The share of test rows predicted right. */
  public double accuracy() {
    return 1 - shareUnlike(actual);
  }

  public double rootMeanSquaredError() {
    return Math.sqrt(
        IntStream.range(0, actual.length)
            .mapToDouble(i -> Math.pow(predicted[i] - actual[i], 2))
            .average()
            .orElse(Double.NaN));
  }

  /** The share of predictions that differ from these. */
  public double shareUnlike(double[] others) {
    return IntStream.range(0, others.length).filter(i -> predicted[i] != others[i]).count()
        / (double) others.length;
  }

  public double measure(String name) {
    return measures.getOrDefault(name, Double.NaN);
  }
}
