package twinsvm.method.twin;

import static twinsvm.solver.Loss.hinge;

import twinsvm.data.TwoClasses;
import twinsvm.method.BinaryFit;
import twinsvm.method.BinaryMethod;
import twinsvm.solver.Loss;
import twinsvm.solver.Problem;
import twinsvm.solver.dispatch.Workspace;

/**
 * The nonparallel SVM (Tian et al., 2014). Each plane keeps its own class in an epsilon tube, and
 * the other class a margin away. The bias is free.
 */
public record Nonparallel(TwinCosts costs, double epsilon, PlaneNorm distance)
    implements BinaryMethod {

  @Override
  public BinaryFit fit(TwoClasses data, Workspace work) {
    Loss tube = Loss.generalizedPinball(1, 1, epsilon, epsilon);
    Problem[] planes = {
      Problem.ridge(costs.c3())
          .withFreeBias()
          .on(data.positive(), tube)
          .on(data.negative(), hinge().below(-1).times(costs.c1())),
      Problem.ridge(costs.c4())
          .withFreeBias()
          .on(data.negative(), tube)
          .on(data.positive(), hinge().above(1).times(costs.c2()))
    };
    return distance.nearest(work.solve(work.maps().kernelTrick(data.rows()), planes), work);
  }
}
