package twinsvm.method.cluster;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import twinsvm.data.Group;
import twinsvm.kernel.features.CentredFeatures;
import twinsvm.kernel.features.Features;
import twinsvm.math.Cholesky;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;

/** The direction in which a group of rows spreads least: the normal of its best-fitting plane. */
final class ThinnestDirection {
  /** Keeps a singular scatter invertible, as a share of its mean eigenvalue. */
  private static final double SHIFT = 1e-10;

  /** An offset below this share of the rows' typical spread is rounding, and counts as 0. */
  private static final double NOISE = 1e-8;

  /** Where the least eigenvalues nearly tie, any mix of their vectors is about as thin. */
  private static final double MOST_WORK = 1e8;

  private static final int FEWEST_STEPS = 100;

  private ThinnestDirection() {}

  /** Every row's offset from the group's mean along that direction. */
  static double[] offsets(Features linear, Group group, Workers workers) {
    Features centred = CentredFeatures.of(linear, group);
    double[][] scatter = centred.gram(group.averaged().spread(linear.rows().size()));
    int width = linear.width() - 1;
    double typical = IntStream.range(0, width).mapToDouble(j -> scatter[j][j]).average().orElse(0);
    if (!(typical > 1e-200)) {
      return new double[linear.rows().size()];
    }
    Cholesky factor =
        Cholesky.of(
            width,
            (j, out) -> {
              Arrays.setAll(out, k -> k <= j ? scatter[j][k] / typical : 0);
              out[j] = Math.max(0, out[j]) + SHIFT;
            },
            workers);
    double[] offsets =
        centred.scores(Arrays.copyOf(inverseIteration(factor, width, workers), width + 1));
    return Arrays.stream(offsets).map(t -> t * t < NOISE * NOISE * typical ? 0 : t).toArray();
  }

  /** One eigenvector is all that is needed, and unlike a full decomposition this can be stopped. */
  private static double[] inverseIteration(Cholesky factor, int width, Workers workers) {
    double[] v = new SplittableRandom(0).doubles(width, -1, 1).toArray();
    double steps = FEWEST_STEPS + MOST_WORK / (width * (width + 100.0));
    for (int step = 0; step < steps; step++) {
      workers.checkStop();
      double[] move = v;
      double[] next = factor.solve(v);
      v = Vectors.scaled(1 / Vectors.norm(next), next);
      Vectors.addScaled(move, -1, v);
      if (Vectors.norm(move) < 1e-12) {
        break;
      }
    }
    return v;
  }
}
