package twinsvm.kernel;

import java.util.Locale;
import twinsvm.math.loops.RadialProfile;

/** The Matern 3/2 kernel (1 + r) exp(-r), with r = sqrt(3 gamma) |x - y|. */
public record Matern(double gamma) implements RadialKernel {
  private static final long serialVersionUID = 1;

  @Override
  public RadialProfile profile() {
    return RadialProfile.MATERN;
  }

  @Override
  public String describe() {
    return String.format(
        Locale.ROOT, "Matern 3/2, (1 + r) exp(-r) with r = %.6g |x - y|", Math.sqrt(3 * gamma));
  }
}
