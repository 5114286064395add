package twinsvm.bridge;

import java.util.function.DoubleSupplier;
import twinsvm.bridge.options.SelfScalingKernel;
import twinsvm.data.Rows;
import twinsvm.kernel.Gaussian;
import twinsvm.kernel.KernelFunction;
import twinsvm.kernel.Polynomial;
import weka.classifiers.functions.supportVector.Kernel;
import weka.classifiers.functions.supportVector.PolyKernel;
import weka.classifiers.functions.supportVector.RBFKernel;

/** Turns Weka's kernels into the core's. */
final class Kernels {
  private Kernels() {}

  /** Whether the kernel depends on the difference of two rows alone. */
  static boolean usesDistancesOnly(Kernel kernel) {
    return kernel.getClass() == RBFKernel.class || kernel instanceof SelfScalingKernel;
  }

  static KernelFunction translate(Kernel kernel, Rows rows, double[] weights) {
    return translate(kernel, () -> rows.totalVariance(weights));
  }

  /** Subclasses of the known kernels may compute anything, so they take the general path. */
  static KernelFunction translate(Kernel kernel, DoubleSupplier totalVariance) {
    if (kernel instanceof SelfScalingKernel scaled) {
      return new Gaussian(scaled.gammaFor(totalVariance.getAsDouble()));
    }
    if (kernel.getClass() == RBFKernel.class) {
      return new Gaussian(((RBFKernel) kernel).getGamma());
    }
    if (kernel.getClass() == PolyKernel.class) {
      PolyKernel polynomial = (PolyKernel) kernel;
      return new Polynomial(polynomial.getExponent(), polynomial.getUseLowerOrder() ? 1 : 0);
    }
    return WekaKernel.of(kernel);
  }
}
