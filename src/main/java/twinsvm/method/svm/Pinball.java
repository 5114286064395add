package twinsvm.method.svm;

import static twinsvm.solver.Loss.pinball;

import java.util.List;
import twinsvm.data.TwoClasses;
import twinsvm.method.BinaryFit;
import twinsvm.method.Collapse;
import twinsvm.method.SignRule;
import twinsvm.method.StatedMethod;
import twinsvm.solver.PiecewiseLoss;
import twinsvm.solver.Problem;
import twinsvm.solver.Solution;
import twinsvm.solver.dispatch.Space;
import twinsvm.solver.dispatch.Workspace;

/** The SVM with the pinball loss (Huang, Shi and Suykens, 2014). At tau 0 it is the C-SVM. */
public record Pinball(double cost, double tau) implements StatedMethod {

  @Override
  public Space space() {
    return new Space.KernelTrick();
  }

  @Override
  public Problem[] problemsOn(TwoClasses data) {
    PiecewiseLoss loss = pinball(tau).times(cost);
    return new Problem[] {
      Problem.ridge(1)
          .withFreeBias()
          .on(data.positive(), loss.above(1))
          .on(data.negative(), loss.below(-1))
    };
  }

  @Override
  public BinaryFit decide(List<Solution> planes, Workspace work) {
    Solution plane =
        Collapse.check(planes.get(0), "The plane", "Lower -tau, balance the classes", work);
    return BinaryFit.of(List.of(plane), new SignRule());
  }
}
