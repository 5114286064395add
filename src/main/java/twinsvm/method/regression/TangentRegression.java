package twinsvm.method.regression;

import static twinsvm.solver.Loss.square;

import java.util.List;
import twinsvm.data.Group;
import twinsvm.data.Rows;
import twinsvm.data.TargetRows;
import twinsvm.kernel.Plane;
import twinsvm.math.Vectors;
import twinsvm.method.semi.Manifold;
import twinsvm.solver.Problem;
import twinsvm.solver.dispatch.Workspace;

/**
 * Regression with the tangent space regulariser (Sun and Xie, 2016): the mean squared error of the
 * labelled rows' values + gamma1 times the squared slopes + the regulariser + ridge |z|^2.
 */
public record TangentRegression(Manifold manifold, double gamma1, double ridge)
    implements RegressionMethod {

  @Override
  public Regression fit(TargetRows data, Workspace work) {
    Rows rows = data.rows();
    Group labelled = data.known(0).averaged();
    double[] y = Vectors.select(data.targets()[0], labelled.rows());
    Problem problem =
        Problem.ridge(2 * ridge).on(Group.all(labelled.weights()), square().times(2), y);
    Plane f = manifold.solve(problem, rows, labelled.rows(), gamma1, work).plane();
    if (rows.totalVariance(data.weights()) == 0) {
      // Every row is equally near, so no single row's value should be the prediction.
      f = f.flattened(Vectors.dot(labelled.weights(), y));
    }
    return new Regression(
        List.of(new Regression.Output("f", 0)),
        List.of(new Regression.Step(0, new int[0], f)),
        rows.size());
  }
}
