package twinsvm.selection;

import java.io.Serializable;
import java.util.stream.IntStream;
import twinsvm.math.Vectors;

/**
 * Calibrates probabilities by raising them to a positive power, which keeps their order. With two
 * classes that multiplies the slope of the sigmoid.
 */
public record Temperature(double power) implements Serializable {
  private static final long serialVersionUID = 1;

  /** Leaves probabilities as they are. */
  public static final Temperature NEUTRAL = new Temperature(1);

  /** A search fits a power for every candidate, and four digits are enough to rank them. */
  private static final double TOLERANCE = 1e-4;

  /** Held-out probabilities this near to even, as on two rows, tell nothing. */
  private static final double ROUNDING = 1e-9;

  /**
   * Fits the power to held-out rows by maximum likelihood. A row whose class had no chance, as it
   * had no training rows, tells nothing.
   */
  public static Temperature fit(double[][] distributions, double[] labels, double[] weights) {
    int[] used =
        IntStream.range(0, labels.length)
            .filter(i -> distributions[i][(int) labels[i]] > 0)
            .toArray();
    double[][] logs = new double[used.length][];
    double[] labelLogs = new double[used.length];
    for (int k = 0; k < used.length; k++) {
      double[] row = distributions[used[k]];
      double most = row[winner(row)];
      logs[k] = possibleLogs(row, most);
      labelLogs[k] = Math.log(row[(int) labels[used[k]]] / most);
    }
    SoftmaxLikelihood likelihood =
        new SoftmaxLikelihood(logs, labelLogs, Vectors.select(weights, used));
    return likelihood.meanRange() > ROUNDING
        ? new Temperature(likelihood.bestSlope(TOLERANCE))
        : NEUTRAL;
  }

  private static double[] possibleLogs(double[] distribution, double most) {
    double[] logs = Vectors.select(distribution, Vectors.nonZero(distribution));
    for (int c = 0; c < logs.length; c++) {
      logs[c] = Math.log(logs[c] / most);
    }
    return logs;
  }

  /** The calibrated probabilities, whose first maximum is that of the given ones. */
  public double[] applyTo(double[] distribution) {
    int winner = winner(distribution);
    if (power == 1 || distribution[winner] == 0) {
      return distribution;
    }
    double[] shares = new double[distribution.length];
    for (int label = 0; label < shares.length; label++) {
      // Rounding must not hand a narrow win to an earlier class.
      double most = label < winner ? 1 - 1e-15 : 1;
      shares[label] = Math.min(most, Math.pow(distribution[label] / distribution[winner], power));
    }
    return Vectors.scaled(1 / Vectors.sum(shares), shares);
  }

  /** The first most probable class. */
  public static int winner(double[] distribution) {
    int winner = 0;
    for (int label = 1; label < distribution.length; label++) {
      winner = distribution[label] > distribution[winner] ? label : winner;
    }
    return winner;
  }
}
