package twinsvm.method.svm;

import static twinsvm.solver.Loss.pinball;

import java.util.List;
import twinsvm.data.TwoClasses;
import twinsvm.method.BinaryFit;
import twinsvm.method.BinaryMethod;
import twinsvm.method.Collapse;
import twinsvm.method.SignRule;
import twinsvm.solver.PiecewiseLoss;
import twinsvm.solver.Problem;
import twinsvm.solver.Solution;
import twinsvm.solver.dispatch.Capacity;
import twinsvm.solver.dispatch.Workspace;

/** The SVM with the pinball loss (Huang, Shi and Suykens, 2014). At tau 0 it is the C-SVM. */
public record Pinball(double cost, double tau) implements BinaryMethod {

  @Override
  public Capacity capacity() {
    return Capacity.kernelTrick();
  }

  @Override
  public BinaryFit fit(TwoClasses data, Workspace work) {
    PiecewiseLoss loss = pinball(tau).times(cost);
    Problem problem =
        Problem.ridge(1)
            .withFreeBias()
            .on(data.positive(), loss.above(1))
            .on(data.negative(), loss.below(-1));
    Solution plane = work.solve(work.maps().kernelTrick(data.rows()), problem).get(0);
    plane = Collapse.check(plane, "The plane", "Lower -tau, balance the classes", work);
    return BinaryFit.of(List.of(plane), new SignRule());
  }
}
