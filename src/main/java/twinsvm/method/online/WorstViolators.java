package twinsvm.method.online;

import twinsvm.data.TwoClasses;
import twinsvm.method.BinaryFit;
import twinsvm.method.BinaryMethod;
import twinsvm.solver.dispatch.Capacity;
import twinsvm.solver.dispatch.Workspace;

/**
 * OLLAWV (Melki et al., 2018). Each step adds the unused row with the least margin, until every
 * unused row has a margin of at least margin x C.
 *
 * @param mostVectors the cap on the steps, or 0 for none
 */
public record WorstViolators(double cost, double margin, int mostVectors, boolean biased)
    implements BinaryMethod {

  @Override
  public Capacity capacity() {
    return Capacity.kernelTrick();
  }

  @Override
  public BinaryFit fit(TwoClasses data, Workspace work) {
    Expansion f = new Expansion(data, work);
    int row = 0;
    for (int t = 1; ; t++) {
      double alpha = 2 * cost * f.label(row) / Math.sqrt(t);
      f.step(row, alpha, biased ? alpha / f.size() : 0);
      row = f.worstUnused();
      if (t == mostVectors || row < 0 || f.margin(row) >= margin * cost) {
        return f.finish("worst violator");
      }
    }
  }
}
