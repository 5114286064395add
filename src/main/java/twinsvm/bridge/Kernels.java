package twinsvm.bridge;

import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import twinsvm.bridge.options.SelfScalingKernel;
import twinsvm.data.Rows;
import twinsvm.kernel.Gaussian;
import twinsvm.kernel.KernelFunction;
import twinsvm.kernel.Polynomial;
import twinsvm.kernel.PrecomputedKernel;
import weka.classifiers.functions.supportVector.Kernel;
import weka.classifiers.functions.supportVector.PolyKernel;
import weka.classifiers.functions.supportVector.PrecomputedKernelMatrixKernel;
import weka.classifiers.functions.supportVector.RBFKernel;
import weka.core.matrix.Matrix;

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
    if (kernel.getClass() == PrecomputedKernelMatrixKernel.class) {
      File file = ((PrecomputedKernelMatrixKernel) kernel).getKernelMatrixFile();
      return new PrecomputedKernel(readMatrix(file), file.getName());
    }
    return WekaKernel.of(kernel);
  }

  private static double[][] readMatrix(File file) {
    try (Reader text = Files.newBufferedReader(file.toPath())) {
      double[][] values = new Matrix(text).getArray();
      if (values.length == 0
          || !Arrays.stream(values).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
        throw new IOException("It is empty, or holds a value that is not finite.");
      }
      return values;
    } catch (Exception e) {
      throw new IllegalArgumentException(
          ("The kernel (-K) cannot read its matrix from '%s': %s Give -M a file with the numbers of"
                  + " rows and columns on its first line, and then a line for each row.")
              .formatted(file, file.isFile() ? e.getMessage() : "There is no such file."),
          e);
    }
  }
}
