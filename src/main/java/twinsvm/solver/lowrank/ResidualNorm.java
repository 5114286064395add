package twinsvm.solver.lowrank;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import twinsvm.kernel.KernelMatrix;
import twinsvm.kernel.features.Features;
import twinsvm.kernel.features.PivotedCholesky;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;

/**
 * An upper bound on a'Ra, for coefficients a and the residual R = K - L L' of a factor.
 *
 * <p>The root of a'Ra is a norm, so by the triangle inequality it is at most the sum of the same
 * roots over any groups of rows. With groups of m rows that takes n m kernel values. A few rows
 * carry most of the residual, so they go into one group, and small groups usually do. One group
 * gives a'Ra itself.
 */
final class ResidualNorm {
  private static final int FIRST_GROUP_ROWS = 512;

  /** After bounds that are too wide, groups grow this many times. */
  private static final int GROUP_GROWTH = 3;

  /** The share of a limit that the rounding of kernel values may add up to. */
  private static final double ROUNDING_SHARE = 0.05;

  private final KernelMatrix kernel;
  private final PivotedCholesky factor;
  private final int[] rows;
  private final double[] coefficients;

  /** The coefficients are over the given rows. */
  ResidualNorm(KernelMatrix kernel, PivotedCholesky factor, int[] rows, double[] coefficients) {
    this.kernel = kernel;
    this.factor = factor;
    this.rows = rows;
    this.coefficients = coefficients;
  }

  /** A bound that is within the limit, if there is one. */
  Optional<Double> boundWithin(double limit) {
    int[] order = byFallingResidual();
    for (int size = FIRST_GROUP_ROWS; order.length > 0; size *= GROUP_GROWTH) {
      int groups = Math.max(1, order.length / size);
      int groupRows = Workers.pieces(order.length, groups);
      double error = ROUNDING_SHARE * limit / groups / Vectors.dot(coefficients, coefficients);
      List<Double> squares =
          kernel
              .workers()
              .map(
                  Workers.pieces(order.length, groupRows),
                  g -> squaredNorm(slice(order, g * groupRows, groupRows), error));
      double norm = squares.stream().mapToDouble(Math::sqrt).sum();
      if (norm * norm <= limit) {
        return Optional.of(norm * norm);
      }
      // Groups are nearly orthogonal, so larger ones would not get below the sum of the squares.
      if (groups == 1 || squares.stream().mapToDouble(square -> square).sum() > limit) {
        return Optional.empty();
      }
    }
    return Optional.of(0.0);
  }

  /** The rows that have a coefficient, those with most residual first. */
  private int[] byFallingResidual() {
    return IntStream.of(Vectors.nonZero(coefficients))
        .boxed()
        .sorted(
            Comparator.comparingDouble(
                i -> -coefficients[i] * coefficients[i] * factor.residuals()[rows[i]]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private static int[] slice(int[] order, int from, int count) {
    int[] slice = Arrays.copyOfRange(order, from, Math.min(order.length, from + count));
    Arrays.sort(slice);
    return slice;
  }

  /** a'Ka - |L'a|^2 over one group, from kernel values that may be off by the error. */
  private double squaredNorm(int[] group, double error) {
    double[] part = Vectors.select(coefficients, group);
    int[] places = Vectors.select(rows, group);
    double[][] product = new double[1][group.length];
    kernel
        .select(places)
        .updater(error)
        .add(Vectors.range(0, group.length), new double[][] {part}, product);
    Features phi = factor.features(places);
    double projected = phi.length(phi.sum(part));
    return Math.max(0, Vectors.dot(part, product[0]) - projected * projected);
  }
}
