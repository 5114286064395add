package twinsvm.solver.robust;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import twinsvm.kernel.features.Features;
import twinsvm.math.Vectors;

/**
 * Hinge losses under a penalty on the sizes of the coefficients, most of which end at 0:
 *
 * <pre>
 * minimise over v, b:  penalty(|v|) + sum_i cost_i max(0, 1 - y_i (v . phi(x_i) + b) + radius_i T)
 * where T = sum_j length_j |v_j|
 * </pre>
 *
 * @param columns makes the features of some columns, given in rising order, with a bias of 1
 * @param lengths by column; one of length 0 is left out
 * @param radii by row
 */
public record NormPenalisedProblem(
    Function<int[], Features> columns,
    Penalty penalty,
    double[] lengths,
    Hinges hinges,
    double[] radii) {

  /** A function of the coefficients' sizes. */
  public enum Penalty {
    SUM,
    SUM_OF_SQUARES,
    LARGEST,
    /** T^2 / 2. */
    SQUARED_LENGTH
  }

  /** The same problem with only some of the columns. */
  NormPenalisedProblem on(int[] kept) {
    return new NormPenalisedProblem(
        some -> columns.apply(Arrays.stream(some).map(j -> kept[j]).toArray()),
        penalty,
        Vectors.select(lengths, kept),
        hinges,
        radii);
  }

  /** T. The bias may follow the coefficients. */
  public double length(double[] v) {
    double length = 0;
    for (int j = 0; j < lengths.length; j++) {
      length += lengths[j] * Math.abs(v[j]);
    }
    return length;
  }

  /** Each row's worst margin. */
  double[] margins(double[] scores, double length) {
    double[] margins = new double[scores.length];
    Arrays.setAll(margins, i -> hinges.signs()[i] * scores[i] - radii[i] * length);
    return margins;
  }

  double primal(Features phi, double[] z) {
    double length = length(z);
    DoubleStream sizes = Arrays.stream(z, 0, lengths.length).map(Math::abs);
    double size =
        switch (penalty) {
          case SUM -> sizes.sum();
          case SUM_OF_SQUARES -> sizes.map(a -> a * a).sum();
          case LARGEST -> sizes.max().orElse(0);
          case SQUARED_LENGTH -> length * length / 2;
        };
    return size + hinges.loss(margins(phi.scores(z), length), 0);
  }

  /**
   * A feasible dual point.
   *
   * @param total the sum of the rows' multipliers
   * @param pulls by column, how fast the losses would fall as its coefficient's size grows
   */
  record DualPoint(double total, double[] pulls) {}

  DualPoint dualPoint(Features phi, double[] multipliers) {
    double[] feasible = hinges.feasibleShares(multipliers);
    Arrays.setAll(feasible, i -> feasible[i] * multipliers[i]);
    double total = Vectors.sum(feasible);
    double drag = Vectors.dot(feasible, radii);
    Arrays.setAll(feasible, i -> feasible[i] * hinges.signs()[i]);
    double[] sums = phi.sum(feasible);
    double[] pulls = new double[lengths.length];
    Arrays.setAll(pulls, j -> lengths[j] > 0 ? Math.abs(sums[j]) - drag * lengths[j] : 0);
    return new DualPoint(total, pulls);
  }

  /** The dual objective at the best multiple, up to 1, of the point. */
  double dual(DualPoint point) {
    DoubleStream pulls = Arrays.stream(point.pulls).map(pull -> Math.max(0, pull));
    return switch (penalty) {
      case SUM -> point.total / Math.max(1, pulls.max().orElse(0));
      case LARGEST -> point.total / Math.max(1, pulls.sum());
      case SUM_OF_SQUARES -> peak(point.total, pulls.map(pull -> pull * pull).sum() / 2);
      case SQUARED_LENGTH ->
          peak(point.total, Math.pow(lengthCalledFor(point, Vectors.nonZero(lengths)), 2));
    };
  }

  /** How fast the penalty grows as a column's coefficient leaves 0. */
  double price(int column, double length) {
    return switch (penalty) {
      case SUM -> 1;
      case SQUARED_LENGTH -> length * lengths[column];
      case SUM_OF_SQUARES, LARGEST -> 0;
    };
  }

  /** The T at which the penalty T^2 / 2 balances the pulls on some columns. */
  double lengthCalledFor(DualPoint point, int[] some) {
    return Math.max(
        0, Arrays.stream(some).mapToDouble(j -> point.pulls[j] / lengths[j]).max().orElse(0));
  }

  /** The most of slope t - curvature t^2 / 2 for t from 0 to 1. */
  private static double peak(double slope, double curvature) {
    return curvature <= slope ? slope - curvature / 2 : slope * slope / curvature / 2;
  }
}
