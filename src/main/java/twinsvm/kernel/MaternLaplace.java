package twinsvm.kernel;

import java.util.Locale;
import twinsvm.math.loops.RadialProfile;

/**
 * The kernel (1 + smoothness r) exp(-r), with r = sqrt(3 gamma) |x - y|. It is a weighted mean of
 * the {@link Matern} kernel, which has a smoothness of 1, and a {@link Laplace} kernel.
 */
public record MaternLaplace(double gamma, double smoothness) implements RadialKernel {
  private static final long serialVersionUID = 1;

  @Override
  public RadialProfile profile() {
    return RadialProfile.blend(smoothness);
  }

  @Override
  public String describe() {
    return String.format(
        Locale.ROOT,
        "Matern 3/2 and Laplace, (1 + %.2f r) exp(-r) with r = %.6g |x - y|",
        smoothness,
        Math.sqrt(3 * gamma));
  }
}
