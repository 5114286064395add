package twinsvm.selection;

import java.io.Serializable;
import java.util.Arrays;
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

  /**
   * The power times the mean range of the logs lies between these, so probabilities stay graded.
   */
  private static final double FLATTEST = 0.05;

  private static final double STEEPEST = 200;
  private static final int MOST_STEPS = 50;

  /** Held-out probabilities this near to even, as on two rows, tell nothing. */
  private static final double ROUNDING = 1e-9;

  /**
   * Fits the power to held-out rows by maximum likelihood. As in Platt's targets, each label is a
   * little in doubt. A row whose class had no chance, as it had no training rows, tells nothing.
   */
  public static Temperature fit(double[][] distributions, double[] labels, double[] weights) {
    int[] used =
        IntStream.range(0, labels.length)
            .filter(i -> distributions[i][(int) labels[i]] > 0)
            .toArray();
    double[] shares = Vectors.select(weights, used);
    double total = Vectors.sum(shares);
    double[][] logs = new double[used.length][];
    double observed = 0;
    double range = 0;
    for (int k = 0; k < used.length; k++) {
      double[] row = distributions[used[k]];
      double most = row[winner(row)];
      logs[k] = possibleLogs(row, most);
      shares[k] /= total;
      double doubt = logs[k].length / (Math.max(total, used.length) + logs[k].length);
      double own = Math.log(row[(int) labels[used[k]]] / most);
      observed += shares[k] * ((1 - doubt) * own + doubt * Vectors.sum(logs[k]) / logs[k].length);
      range -= shares[k] * Arrays.stream(logs[k]).min().orElse(0);
    }
    return range > ROUNDING
        ? new Temperature(solve(logs, shares, observed, FLATTEST / range, STEEPEST / range))
        : NEUTRAL;
  }

  private static double[] possibleLogs(double[] distribution, double most) {
    double[] logs = Vectors.select(distribution, Vectors.nonZero(distribution));
    for (int c = 0; c < logs.length; c++) {
      logs[c] = Math.log(logs[c] / most);
    }
    return logs;
  }

  /**
   * Newton steps, kept in a bracket, to the power at which the expected log is the observed one.
   */
  private static double solve(
      double[][] logs, double[] shares, double observed, double least, double most) {
    double low = least;
    double high = most;
    double power = Math.max(low, Math.min(high, 1));
    for (int step = 0; step < MOST_STEPS; step++) {
      double[] moments = new double[2];
      for (int k = 0; k < logs.length; k++) {
        addMeanAndVariance(logs[k], power, shares[k], moments);
      }
      low = moments[0] < observed ? power : low;
      high = moments[0] < observed ? high : power;
      double next = power + (observed - moments[0]) / moments[1];
      next = next >= low && next <= high ? next : low * Math.sqrt(high / low);
      if (Math.abs(next - power) <= 1e-4 * power) {
        return next;
      }
      power = next;
    }
    return power;
  }

  private static void addMeanAndVariance(
      double[] logs, double power, double share, double[] moments) {
    double total = 0;
    double first = 0;
    double second = 0;
    for (double log : logs) {
      double odds = log == 0 ? 1 : Math.exp(power * log);
      total += odds;
      first += odds * log;
      second += odds * log * log;
    }
    double mean = first / total;
    moments[0] += share * mean;
    moments[1] += share * (second / total - mean * mean);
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
