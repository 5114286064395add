package twinsvm.kernel;

import java.util.Locale;
import twinsvm.math.loops.RadialProfile;

/** The Laplace kernel exp(-sqrt(gamma) |x - y|). */
public record Laplace(double gamma) implements RadialKernel {
  private static final long serialVersionUID = 1;

  @Override
  public RadialProfile profile() {
    return RadialProfile.LAPLACE;
  }

  @Override
  public String describe() {
    return String.format(Locale.ROOT, "Laplace, exp(-%.6g |x - y|)", Math.sqrt(gamma));
  }
}
