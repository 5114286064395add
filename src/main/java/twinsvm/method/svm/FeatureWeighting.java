package twinsvm.method.svm;

import java.util.List;
import twinsvm.data.ColumnEdits;
import twinsvm.data.ColumnMoments;
import twinsvm.data.Group;
import twinsvm.data.Rows;
import twinsvm.data.TwoClasses;
import twinsvm.kernel.Eigenmap;
import twinsvm.kernel.LinearPlane;
import twinsvm.kernel.features.LinearFeatures;
import twinsvm.math.Vectors;
import twinsvm.method.BinaryFit;
import twinsvm.method.BinaryMethod;
import twinsvm.method.ConstantFit;
import twinsvm.method.SharesRule;
import twinsvm.solver.Solution;
import twinsvm.solver.dispatch.Workspace;
import twinsvm.solver.robust.Hinges;
import twinsvm.solver.robust.NormPenalisedProblem;
import twinsvm.solver.robust.NormPenalisedProblem.Penalty;
import twinsvm.solver.robust.Optimum;

/**
 * Joint feature weighting and SVM training (Nguyen and de la Torre, 2010). With the weights
 * eliminated, the penalty is (sum_k s_k |v_k|)^2 / 2, where s_k is a spread within the classes.
 *
 * @param rank the most eigen-directions of a kernel to choose among; 0 for all
 */
public record FeatureWeighting(double cost, int rank) implements BinaryMethod {
  /** A feature that is constant within each class keeps this share of its overall spread. */
  private static final double LEAST_SPREAD = 1e-4;

  private static final double LEAST_SHARE = 1e-6;

  @Override
  public BinaryFit fit(TwoClasses data, Workspace work) {
    if (work.settings().kernel().isLinear()) {
      return select(data.rows(), data, work);
    }
    Eigenmap map =
        new Eigenmap(
            work.maps().matrix(data.rows(), 1),
            work.landmarks().draw(data.rows()),
            data.weights(),
            rank);
    BinaryFit fit = select(map.coordinates(), data, work);
    return new BinaryFit(
        List.of(map.plane((LinearPlane) fit.planes().get(0))), fit.rule(), fit.trainingScores());
  }

  private BinaryFit select(Rows features, TwoClasses data, Workspace work) {
    double[] spreads = spreads(features, data);
    NormPenalisedProblem problem =
        new NormPenalisedProblem(
            columns -> new LinearFeatures(ColumnEdits.keep(features, columns), 1, work.workers()),
            Penalty.SQUARED_LENGTH,
            spreads,
            Hinges.of(data, cost),
            new double[features.size()]);
    Optimum optimum = work.solve(problem);
    if (optimum.collapsed()) {
      return ConstantFit.majority(
          data,
          optimum.solution().plane(),
          "No feature is kept. Balance the classes, raise -C",
          work);
    }
    double[] z = optimum.solution().coordinates().clone();
    double least = LEAST_SHARE * problem.length(z);
    double[] shares = new double[spreads.length];
    for (int k = 0; k < shares.length; k++) {
      z[k] = spreads[k] * Math.abs(z[k]) < least ? 0 : z[k];
      shares[k] = spreads[k] * Math.abs(z[k]);
    }
    Solution plane =
        Solution.of(
            new LinearFeatures(features, 1, work.workers()), z, optimum.solution().convergence());
    return BinaryFit.of(
        List.of(plane), new SharesRule(Vectors.scaled(1 / Vectors.sum(shares), shares)));
  }

  /** The root mean square distance over pairs of one class, up to a factor. 0 for a constant. */
  private static double[] spreads(Rows features, TwoClasses data) {
    ColumnMoments all = ColumnMoments.of(features, Group.all(data.weights()));
    double[] first = ColumnMoments.of(features, data.positive()).variances();
    double[] second = ColumnMoments.of(features, data.negative()).variances();
    double share =
        1 / (1 + Math.pow(data.negative().totalWeight() / data.positive().totalWeight(), 2));
    double[] spreads = new double[features.width()];
    for (int k = 0; k < spreads.length; k++) {
      double within = Math.sqrt(share * first[k] + (1 - share) * second[k]);
      boolean constant = all.ranges()[k] <= 1e-12 * Math.abs(all.means()[k]);
      spreads[k] = constant ? 0 : Math.max(within, LEAST_SPREAD * Math.sqrt(all.variances()[k]));
    }
    return spreads;
  }
}
