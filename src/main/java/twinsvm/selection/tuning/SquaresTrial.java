package twinsvm.selection.tuning;

import java.util.Arrays;
import java.util.stream.IntStream;
import twinsvm.data.Group;
import twinsvm.math.Products;
import twinsvm.math.Vectors;
import twinsvm.method.Collapse;
import twinsvm.selection.Sigmoid;
import twinsvm.solver.newton.LeaveOneOut;

/**
 * The leave-one-out predictions of a least squares twin model. With equal costs its two planes have
 * the same matrix, so each pair of classes takes one factorisation.
 */
final class SquaresTrial {
  private static final double MOST_LOG_ODDS = 600;
  private static final int ROWS_AT_ONCE = 48;

  private final RoundSample sample;
  private final TwinSetting setting;
  private final double[][] kernel;
  private final Targets answers;
  private boolean collapsed;
  private double freedom;

  /** The kernel is among the sample's rows, and is only read, so trials can run side by side. */
  SquaresTrial(RoundSample sample, TwinSetting setting, double[][] kernel) {
    this.sample = sample;
    this.setting = setting;
    answers = sample.answers();
    this.kernel = kernel;
  }

  HeldOut run() {
    double[][] predictions = answers.areNumbers() ? numbers() : probabilities();
    return new HeldOut(predictions, collapsed);
  }

  /** After the run, the most degrees of freedom of any plane. */
  double freedom() {
    return freedom;
  }

  /** Midway between two least squares bounds lies the least squares fit of the target. */
  private double[][] numbers() {
    double origin = sample.encoded(setting).origin();
    double[][] targets = {Vectors.shifted(answers.values(), -origin)};
    LeaveOneOut fit = solve(Vectors.range(0, sample.size()), answers.weights(), targets);
    return Arrays.stream(fit.heldOut()[0])
        .mapToObj(value -> new double[] {origin + value})
        .toArray(double[][]::new);
  }

  /** Couples the pairs as the finished model does. */
  private double[][] probabilities() {
    int[] present = Vectors.nonZero(answers.classWeights());
    int size = sample.size();
    int[][] members = new int[present.length][];
    Arrays.setAll(
        members,
        c -> IntStream.range(0, size).filter(i -> answers.values()[i] == present[c]).toArray());
    double[][] oddsAgainst = new double[present.length][size];
    for (int a = 0; a < present.length; a++) {
      for (int b = a + 1; b < present.length; b++) {
        double[] logOdds = contest(members[a], members[b]);
        for (int i = 0; i < size; i++) {
          double odds = Math.exp(Math.max(-MOST_LOG_ODDS, Math.min(MOST_LOG_ODDS, logOdds[i])));
          oddsAgainst[a][i] += 1 / odds;
          oddsAgainst[b][i] += odds;
        }
      }
    }
    double[][] shares = new double[size][answers.classCount()];
    for (int i = 0; i < size; i++) {
      for (int c = 0; c < present.length; c++) {
        shares[i][present[c]] = 1 / (1 + oddsAgainst[c][i]);
      }
      shares[i] = Vectors.scaled(1 / Vectors.sum(shares[i]), shares[i]);
    }
    return shares;
  }

  /** The log odds on the first class at every row, by planes fitted without its group. */
  private double[] contest(int[] positive, int[] negative) {
    int[] rows = IntStream.concat(IntStream.of(positive), IntStream.of(negative)).toArray();
    double[] sides = new double[rows.length];
    Arrays.fill(sides, positive.length, rows.length, 1);
    Targets pair = new Targets(sides, Vectors.select(answers.weights(), rows), 2);
    double[] first = Vectors.scaled(-1, sides);
    double[][] targets = {first, Vectors.shifted(first, 1)};
    LeaveOneOut fit = solve(rows, (setting.balanced() ? pair.balanced() : pair).weights(), targets);
    collapsed |= Collapse.isFlat(fit.fitted()[0]) || Collapse.isFlat(fit.fitted()[1]);

    double[][] planes =
        rows.length < sample.size() ? everywhere(fit, rows) : new double[2][rows.length];
    for (int k = 0; k < rows.length; k++) {
      planes[0][rows[k]] = fit.heldOut()[0][k];
      planes[1][rows[k]] = fit.heldOut()[1][k];
    }
    Sigmoid sigmoid =
        Sigmoid.fit(
            nearer(fit.fitted()),
            group(pair, 0, positive.length),
            group(pair, positive.length, rows.length));
    return Vectors.scaled(sigmoid.slope(), nearer(planes));
  }

  private LeaveOneOut solve(int[] rows, double[] weights, double[][] targets) {
    LeaveOneOut fit =
        LeaveOneOut.solve(
            kernel, answers.groups(), rows, weights, setting.ridge(), targets, sample.workers());
    freedom = Math.max(freedom, fit.freedom());
    return fit;
  }

  private double[][] everywhere(LeaveOneOut fit, int[] rows) {
    int size = sample.size();
    double[][] planes = {Vectors.filled(size, fit.bias(0)), Vectors.filled(size, fit.bias(1))};
    for (int from = 0; from < rows.length; from += ROWS_AT_ONCE) {
      int to = Math.min(rows.length, from + ROWS_AT_ONCE);
      Products.multiply(
          planes,
          new double[][] {
            Arrays.copyOfRange(fit.coefficients()[0], from, to),
            Arrays.copyOfRange(fit.coefficients()[1], from, to)
          },
          Arrays.stream(rows, from, to).mapToObj(i -> kernel[i]).toArray(double[][]::new),
          2,
          to - from,
          size);
    }
    Vectors.addScaled(planes[0], -1, fit.groupEffects()[0]);
    Vectors.addScaled(planes[1], -1, fit.groupEffects()[1]);
    return planes;
  }

  private static Group group(Targets pair, int from, int to) {
    return new Group(Vectors.range(from, to), Arrays.copyOfRange(pair.weights(), from, to));
  }

  /** Positive where the first plane is the nearer. */
  private static double[] nearer(double[][] planes) {
    double[] scores = new double[planes[0].length];
    for (int i = 0; i < scores.length; i++) {
      scores[i] = Math.abs(planes[1][i]) - Math.abs(planes[0][i]);
    }
    return scores;
  }
}
