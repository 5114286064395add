package twinsvm.method.online;

import twinsvm.data.TwoClasses;
import twinsvm.method.BinaryFit;
import twinsvm.method.BinaryMethod;
import twinsvm.solver.dispatch.Capacity;
import twinsvm.solver.dispatch.Workspace;

/**
 * OLLA-L2 (Kecman, 2016). It visits the rows in turn, and steps on each with a margin of at most 1.
 *
 * @param mostSteps the cap on the steps taken, or 0 for none
 */
public record CyclicViolators(double cost, int epochs, int mostSteps, boolean biased)
    implements BinaryMethod {

  @Override
  public Capacity capacity() {
    return Capacity.kernelTrick();
  }

  @Override
  public BinaryFit fit(TwoClasses data, Workspace work) {
    Expansion f = new Expansion(data, work);
    long left = mostSteps > 0 ? mostSteps : Long.MAX_VALUE;
    for (long t = 1; t <= (long) f.size() * epochs && left > 0; t++) {
      work.workers().checkStop();
      int row = (int) ((t - 1) % f.size());
      if (f.margin(row) <= 1) {
        double step = 2 / Math.sqrt((double) t) * (cost * f.label(row) - f.coefficient(row));
        f.step(row, step, biased ? step : 0);
        left--;
      }
    }
    return f.finish("cyclic");
  }
}
