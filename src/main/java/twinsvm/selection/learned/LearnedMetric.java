package twinsvm.selection.learned;

import twinsvm.kernel.MaternLaplace;
import twinsvm.kernel.RadialKernel;

/**
 * A learned kernel: a radial function of the distance between transformed rows.
 *
 * @param ridge the one that suits the kernel
 */
public record LearnedMetric(ColumnTransform transform, double smoothness, double ridge) {
  /** The kernel on the transformed rows, whose gamma is multiplied as given. */
  public RadialKernel kernel(double multiplier) {
    return new MaternLaplace(multiplier, smoothness);
  }
}
