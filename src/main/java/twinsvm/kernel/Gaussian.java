package twinsvm.kernel;

import java.util.Locale;
import twinsvm.math.loops.RadialProfile;

/** The RBF kernel exp(-gamma |x - y|^2). */
public record Gaussian(double gamma) implements RadialKernel {
  private static final long serialVersionUID = 1;

  @Override
  public RadialProfile profile() {
    return RadialProfile.GAUSSIAN;
  }

  @Override
  public String describe() {
    return String.format(Locale.ROOT, "RBF, exp(-%.6g |x - y|^2)", gamma);
  }
}
