package twinsvm.method.semi;

import static twinsvm.solver.Loss.hinge;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import twinsvm.data.Group;
import twinsvm.data.Rows;
import twinsvm.data.TwoClasses;
import twinsvm.kernel.FeatureMap;
import twinsvm.kernel.Plane;
import twinsvm.kernel.PlaneSet;
import twinsvm.kernel.features.CentredFeatures;
import twinsvm.kernel.features.Features;
import twinsvm.kernel.features.LinearFeatures;
import twinsvm.math.Vectors;
import twinsvm.method.BinaryFit;
import twinsvm.method.BinaryMethod;
import twinsvm.method.SignRule;
import twinsvm.solver.PiecewiseLoss;
import twinsvm.solver.Problem;
import twinsvm.solver.Solution;
import twinsvm.solver.dispatch.Centred;
import twinsvm.solver.dispatch.ConcaveConvex;
import twinsvm.solver.dispatch.Workspace;

/**
 * The transductive SVM by the concave-convex procedure (Collobert et al., 2006), and its robust
 * form (Cevikalp and Franc, 2017). It starts from the SVM of the labelled rows. The balance
 * constraint fixes the bias: f(x) = w . (phi(x) - the unlabelled rows' mean) + level.
 *
 * @param rounds the most convex problems
 * @param descent the paper's stochastic solver, or null to solve each problem exactly
 */
public record Transductive(
    RampLosses losses, Balance balance, int rounds, @Nullable Descent descent)
    implements BinaryMethod {

  /** How each convex problem is solved. */
  public enum Solver {
    EXACT,
    SGD
  }

  @Override
  public BinaryFit fit(TwoClasses data, Workspace work) {
    Labelled labelled = Labelled.of(data);
    Solution svm = supervised(data.rows(), labelled, work);
    double[] scores = scores(svm.plane(), data.rows(), work);
    if (data.unlabelled().size() == 0 && !losses.robust()) {
      return new BinaryFit(List.of(svm.plane()), new SignRule(), scores);
    }
    boolean balanced = balance.enforced() && data.unlabelled().size() > 0;
    double level = balanced ? balance.level(labelled) : 0;
    ConcaveConvex.Outcome end =
        new ConcaveConvex(
                solution -> losses.pieces(data, solution.scores(), level),
                pieces -> {
                  Problem problem = losses.convex(data, pieces, level);
                  return balanced ? problem : problem.withFreeBias();
                },
                rounds)
            .run(losses.pieces(data, scores, 0), solver(data, balanced, svm, work), work);
    if (end.unsettled() > 0 && descent == null) {
      work.log()
          .warn(
              "Some rows were still changing sides after "
                  + rounds
                  + " concave-convex rounds, so the model is not yet a local minimum. Raise "
                  + (losses.robust() ? "-rounds" : "-iterations")
                  + ", or lower -cstar.");
    }
    Plane plane = end.solution().plane();
    return new BinaryFit(
        List.of(plane.withOffset(plane.offset() + level)),
        new SignRule(),
        Vectors.shifted(end.solution().scores(), level));
  }

  private Solution supervised(Rows rows, Labelled labelled, Workspace work) {
    Problem problem = svm(labelled.side(1), labelled.side(-1));
    return work.solve(work.maps().kernelTrick(rows.select(labelled.rows())), problem).get(0);
  }

  private Problem svm(Group positive, Group negative) {
    PiecewiseLoss loss = hinge().times(losses.cost());
    return Problem.ridge(1).withFreeBias().on(positive, loss.above(1)).on(negative, loss.below(-1));
  }

  private Function<Problem, Solution> solver(
      TwoClasses data, boolean balanced, Solution svm, Workspace work) {
    if (descent != null) {
      Features plain = work.maps().kernelCoordinates(data.rows(), 1);
      Features phi = balanced ? CentredFeatures.of(plain, data.unlabelled()) : plain;
      // With a kernel, the start has to be in the coordinates of all the rows.
      Solution start =
          plain instanceof LinearFeatures
              ? svm
              : work.solve(plain, svm(data.positive(), data.negative())).get(0);
      return descent.solver(data, phi, losses, start, work);
    }
    FeatureMap phi = work.maps().kernelTrick(data.rows());
    if (!balanced) {
      return problem -> work.solve(phi, problem).get(0);
    }
    Centred centred = new Centred(phi, data.unlabelled());
    return problem -> centred.solve(problem, work);
  }

  private static double[] scores(Plane plane, Rows rows, Workspace work) {
    return Arrays.stream(PlaneSet.of(List.of(plane)).values(rows, work.workers()))
        .mapToDouble(row -> row[0])
        .toArray();
  }
}
