package twinsvm.method.semi;

import static twinsvm.solver.Loss.hinge;

import java.util.List;
import twinsvm.data.TwoClasses;
import twinsvm.method.BinaryFit;
import twinsvm.method.BinaryMethod;
import twinsvm.method.SignRule;
import twinsvm.solver.PiecewiseLoss;
import twinsvm.solver.Problem;
import twinsvm.solver.Solution;
import twinsvm.solver.dispatch.Workspace;

/**
 * TiSVM (Sun and Xie, 2016): the mean hinge loss of the labelled rows' values + gamma1 times the
 * squared slopes + the manifold regulariser + ridge |z|^2.
 */
public record TangentSpace(Manifold manifold, double gamma1, double ridge) implements BinaryMethod {

  @Override
  public BinaryFit fit(TwoClasses data, Workspace work) {
    Labelled labelled = Labelled.of(data);
    PiecewiseLoss loss = hinge().times(1.0 / labelled.size());
    Problem problem =
        Problem.ridge(2 * ridge)
            .on(labelled.side(1), loss.above(1))
            .on(labelled.side(-1), loss.below(-1));
    Solution f = manifold.solve(problem, data.rows(), labelled.rows(), gamma1, work);
    return BinaryFit.of(List.of(f), new SignRule());
  }
}
