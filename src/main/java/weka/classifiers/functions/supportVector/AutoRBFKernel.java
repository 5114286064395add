package weka.classifiers.functions.supportVector;

import org.jspecify.annotations.NullMarked;
import twinsvm.bridge.options.SelfScalingKernel;
import weka.core.Capabilities;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.OptionMetadata;

/** The RBF kernel with gamma = multiplier / (the summed variance of the attributes). */
@NullMarked
public final class AutoRBFKernel extends CachedKernel implements SelfScalingKernel {
  private static final long serialVersionUID = 1;

  private double multiplier = 1;
  private double gamma;

  @Override
  public String globalInfo() {
    return "The RBF kernel exp(-gamma |x - y|^2), with gamma = multiplier / (the summed variance of"
        + " the attributes). On d standardised attributes that is multiplier / d.";
  }

  @Override
  public Capabilities getCapabilities() {
    Capabilities capabilities = new RBFKernel().getCapabilities();
    capabilities.setOwner(this);
    return capabilities;
  }

  @Override
  public void buildKernel(Instances data) throws Exception {
    if (!(multiplier > 0)) {
      throw new IllegalArgumentException(
          "Option -M takes a number > 0, but got " + multiplier + ".");
    }
    super.buildKernel(data);
    double total = 0;
    for (int a = 0; a < data.numAttributes(); a++) {
      double variance = a == data.classIndex() ? 0 : data.variance(a);
      total += Double.isNaN(variance) ? 0 : variance;
    }
    gamma = gammaFor(total);
  }

  @Override
  protected double evaluate(int first, int second, Instance instance) throws Exception {
    // GaussianProcesses asks for a new row's kernel with itself by two indices of -1.
    if (first == second) {
      return 1;
    }
    Instance other = m_data.instance(second);
    double squared =
        dotProd(instance, instance) - 2 * dotProd(instance, other) + dotProd(other, other);
    return Math.exp(-gamma * Math.max(0, squared));
  }

  @Override
  public String toString() {
    return "RBF kernel with gamma = " + multiplier + " / (summed variance)";
  }

  @OptionMetadata(
      displayName = "multiplier",
      description = "Multiplies gamma: higher gives a narrower kernel and a more flexible model.",
      commandLineParamName = "M",
      commandLineParamSynopsis = "-M <number>",
      displayOrder = 1)
  @Override
  public double getMultiplier() {
    return multiplier;
  }

  public void setMultiplier(double value) {
    multiplier = value;
  }
}
