package twinsvm.bridge.options;

import java.util.Arrays;
import java.util.List;
import weka.classifiers.functions.supportVector.Kernel;
import weka.classifiers.functions.supportVector.PolyKernel;
import weka.classifiers.functions.supportVector.RBFKernel;
import weka.core.Utils;
import weka.core.WekaPackageClassLoaderManager;

/** Reads and checks the -K option. */
public final class KernelOption {
  private KernelOption() {}

  public static Kernel parse(String text) {
    try {
      String[] words = Utils.splitOptions(text);
      Kernel kernel = instantiate(words.length == 0 ? "" : words[0]);
      String[] options = Arrays.copyOfRange(words, 1, words.length);
      requireNumbers(options, List.of(kernel.getOptions()));
      kernel.setOptions(options);
      Utils.checkForRemainingOptions(options);
      return kernel;
    } catch (Exception | LinkageError e) {
      throw new IllegalArgumentException(
          "Option -K takes a Weka kernel with its options, such as .AutoRBFKernel or"
              + " \".RBFKernel -G 0.1\", but got '"
              + text
              + "': "
              + e.getMessage(),
          e);
    }
  }

  private static Kernel instantiate(String name) throws Exception {
    String simple = name.startsWith(".") ? name.substring(1) : name;
    String full = simple.contains(".") ? simple : Kernel.class.getPackageName() + "." + simple;
    try {
      return (Kernel) WekaPackageClassLoaderManager.objectForName(full);
    } catch (Exception notThere) {
      // Weka's search of every class takes a while, so it comes second.
      return search(name);
    }
  }

  private static Kernel search(String name) {
    try {
      return Kernel.forName(name, new String[0]);
    } catch (Exception | LinkageError e) {
      throw new IllegalArgumentException("No one kernel has that name.", e);
    }
  }

  /** Weka's kernels keep their default when a number does not parse. */
  private static void requireNumbers(String[] options, List<String> defaults) {
    for (int k = 0; k < options.length; k++) {
      int at = options[k].startsWith("-") ? defaults.indexOf(options[k]) : -1;
      boolean numeric =
          at >= 0 && at + 1 < defaults.size() && OptionSpec.isNumber(defaults.get(at + 1));
      if (numeric && !(k + 1 < options.length && OptionSpec.isNumber(options[k + 1]))) {
        throw new IllegalArgumentException(options[k] + " needs a number.");
      }
    }
  }

  static void check(Kernel kernel) {
    if (kernel instanceof RBFKernel rbf) {
      requirePositive("-G", rbf.getGamma());
    } else if (kernel instanceof PolyKernel polynomial) {
      requirePositive("-E", polynomial.getExponent());
    } else if (kernel instanceof LearningKernel) {
      Options.check(kernel);
    } else if (kernel instanceof SelfScalingKernel scaled) {
      requirePositive("-M", scaled.getMultiplier());
    }
  }

  private static void requirePositive(String flag, double value) {
    if (!(value > 0 && value < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException(
          "The kernel's (-K) option " + flag + " takes a number > 0, but got " + value + ".");
    }
  }
}
