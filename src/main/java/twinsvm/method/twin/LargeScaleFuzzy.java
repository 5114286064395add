package twinsvm.method.twin;

import static twinsvm.solver.Loss.square;

import java.io.Serializable;
import java.util.Arrays;
import twinsvm.data.Mean;
import twinsvm.data.Pass;
import twinsvm.data.Pass.Task;
import twinsvm.data.Rows;
import twinsvm.data.Sums;
import twinsvm.data.TwoClasses;
import twinsvm.math.Vectors;
import twinsvm.solver.Problem;

/**
 * Large-scale fuzzy least squares twin SVM (Ganaie, Tanveer and Lin, 2022). Majority rows count
 * less the nearer they lie to the minority's mean and the farther from their own.
 *
 * @param steepness c0 of the membership function
 * @param greedy whether to use the paper's own solver
 * @param surface whether to take the kernel form of Richhariya and Tanveer (2018)
 */
public record LargeScaleFuzzy(
    TwinCosts costs, double steepness, boolean greedy, boolean surface, PlaneNorm distance)
    implements KernelSquares {
  private static final long serialVersionUID = 1;

  private static final double NO_DISTANCE = 1e-12;

  /**
   * Where the two classes lie.
   *
   * @param between the distance of their means
   * @param radius the largest distance of a majority row from its mean
   */
  record Layout(
      boolean positiveIsLarger,
      double imbalance,
      double[] minorityMean,
      double[] majorityMean,
      double between,
      double radius)
      implements Serializable {
    private static final long serialVersionUID = 1;

    static Layout of(Sums<TwoClasses> data) {
      Mean positive = Mean.of(data, TwoClasses::positive);
      Mean negative = Mean.of(data, TwoClasses::negative);
      boolean positiveIsLarger = positive.weight() > negative.weight();
      Mean majority = positiveIsLarger ? positive : negative;
      Mean minority = positiveIsLarger ? negative : positive;
      double[] centre = majority.point();
      double[] apart = minority.point().clone();
      Vectors.addScaled(apart, -1, centre);
      Pass<TwoClasses, Double> farthest =
          Pass.of(
              () -> 0.0,
              shard -> {
                Rows rows = shard.rows().select(majority(shard, positiveIsLarger));
                return Arrays.stream(rows.squaredDistancesTo(centre)).max().orElse(0);
              },
              Math::max);
      return new Layout(
          positiveIsLarger,
          majority.weight() / minority.weight(),
          minority.point(),
          centre,
          Vectors.norm(apart),
          Math.sqrt(data.run(farthest)));
    }

    static int[] majority(TwoClasses shard, boolean positiveIsLarger) {
      return (positiveIsLarger ? shard.positive() : shard.negative()).rows();
    }
  }

  @Override
  public Task<TwoClasses, Problem[]> problems(Sums<TwoClasses> data) {
    Layout layout = Layout.of(data);
    return rows -> {
      double[] s = memberships(rows, layout);
      Arrays.setAll(s, i -> s[i] * s[i]);
      return costs.planes(rows, square(), s);
    };
  }

  /** 1 on the minority, and between 1 / (1 + imbalance) and 1 on the majority. */
  double[] memberships(TwoClasses data, Layout layout) {
    int[] majority = Layout.majority(data, layout.positiveIsLarger);
    Rows rows = data.rows().select(majority);
    double[] toMinority = rows.squaredDistancesTo(layout.minorityMean);
    double[] toMajority = rows.squaredDistancesTo(layout.majorityMean);
    double[] memberships = Vectors.filled(data.rows().size(), 1);
    for (int k = 0; k < majority.length; k++) {
      double d1 = Math.sqrt(toMinority[k]);
      double d2 = Math.sqrt(toMajority[k]);
      double t =
          Math.max(-2, Math.min(1, share(d1 - d2, layout.between) - share(d2, layout.radius)));
      // The paper's fraction, divided through by exp(c0) so that it cannot overflow.
      double fraction =
          (Math.expm1(steepness * (t - 1)) - Math.expm1(-3 * steepness))
              / -Math.expm1(-3 * steepness);
      memberships[majority[k]] = (1 + layout.imbalance * fraction) / (1 + layout.imbalance);
    }
    return memberships;
  }

  private static double share(double part, double whole) {
    return whole <= NO_DISTANCE ? 0 : part / whole;
  }
}
