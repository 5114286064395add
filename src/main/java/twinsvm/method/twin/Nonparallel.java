package twinsvm.method.twin;

import static twinsvm.solver.Loss.hinge;

import java.util.List;
import twinsvm.data.TwoClasses;
import twinsvm.method.BinaryFit;
import twinsvm.method.StatedMethod;
import twinsvm.solver.Loss;
import twinsvm.solver.Problem;
import twinsvm.solver.Solution;
import twinsvm.solver.dispatch.Space;
import twinsvm.solver.dispatch.Workspace;

/**
 * The nonparallel SVM (Tian et al., 2014). Each plane keeps its own class in an epsilon tube, and
 * the other class a margin away. The bias is free.
 */
public record Nonparallel(TwinCosts costs, double epsilon, PlaneNorm distance)
    implements StatedMethod {

  @Override
  public Space space() {
    return new Space.KernelTrick();
  }

  @Override
  public Problem[] problemsOn(TwoClasses data) {
    Loss tube = Loss.generalizedPinball(1, 1, epsilon, epsilon);
    return new Problem[] {
      Problem.ridge(costs.c3())
          .withFreeBias()
          .on(data.positive(), tube)
          .on(data.negative(), hinge().below(-1).times(costs.c1())),
      Problem.ridge(costs.c4())
          .withFreeBias()
          .on(data.negative(), tube)
          .on(data.positive(), hinge().above(1).times(costs.c2()))
    };
  }

  @Override
  public BinaryFit decide(List<Solution> planes, Workspace work) {
    return distance.nearest(planes, work);
  }
}
