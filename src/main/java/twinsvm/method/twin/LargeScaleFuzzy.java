package twinsvm.method.twin;

import static twinsvm.solver.Loss.square;

import java.util.Arrays;
import java.util.List;
import twinsvm.data.Group;
import twinsvm.data.Rows;
import twinsvm.data.TwoClasses;
import twinsvm.math.Vectors;
import twinsvm.method.BinaryFit;
import twinsvm.method.BinaryMethod;
import twinsvm.solver.Problem;
import twinsvm.solver.Solution;
import twinsvm.solver.Workspace;

/**
 * Large-scale fuzzy least squares twin SVM (Ganaie, Tanveer and Lin, 2022). Majority rows count
 * less the nearer they lie to the minority's mean and the farther from their own.
 *
 * @param steepness c0 of the membership function
 * @param greedy whether to use the paper's own solver
 */
public record LargeScaleFuzzy(TwinCosts costs, double steepness, boolean greedy)
    implements BinaryMethod {
  private static final double GREEDY_TOLERANCE = 1e-4;
  private static final double NO_DISTANCE = 1e-12;

  @Override
  public BinaryFit fit(TwoClasses data, Workspace work) {
    double[] s = memberships(data);
    Arrays.setAll(s, i -> s[i] * s[i]);
    return solve(data, costs.planes(data, square(), s), greedy, work);
  }

  static BinaryFit solve(TwoClasses data, Problem[] problems, boolean greedy, Workspace work) {
    double tolerance = work.settings().tolerance();
    List<Solution> planes =
        greedy
            ? work.solveGreedily(
                work.matrix(data.rows(), 1), tolerance > 0 ? tolerance : GREEDY_TOLERANCE, problems)
            : work.solve(work.kernelTrick(data.rows()), problems);
    return Distance.RAW.nearest(planes, work);
  }

  /** 1 on the minority, and between 1 / (1 + imbalance) and 1 on the majority. */
  double[] memberships(TwoClasses data) {
    Rows rows = data.rows();
    Group majority = data.majority();
    double imbalance = majority.totalWeight() / data.minority().totalWeight();
    double[] minorityMean = rows.storedMean(data.minority());
    double[] majorityMean = rows.storedMean(majority);
    double[] toMinority = rows.squaredDistancesTo(minorityMean);
    double[] toMajority = rows.squaredDistancesTo(majorityMean);
    Vectors.addScaled(minorityMean, -1, majorityMean);
    double between = Vectors.norm(minorityMean);
    double radius =
        Math.sqrt(Arrays.stream(Vectors.select(toMajority, majority.rows())).max().orElse(0));

    double[] memberships = Vectors.filled(rows.size(), 1);
    for (int i : majority.rows()) {
      double d1 = Math.sqrt(toMinority[i]);
      double d2 = Math.sqrt(toMajority[i]);
      double t = Math.max(-2, Math.min(1, share(d1 - d2, between) - share(d2, radius)));
      // The paper's fraction, divided through by exp(c0) so that it cannot overflow.
      double fraction =
          (Math.expm1(steepness * (t - 1)) - Math.expm1(-3 * steepness))
              / -Math.expm1(-3 * steepness);
      memberships[i] = (1 + imbalance * fraction) / (1 + imbalance);
    }
    return memberships;
  }

  private static double share(double part, double whole) {
    return whole <= NO_DISTANCE ? 0 : part / whole;
  }
}
