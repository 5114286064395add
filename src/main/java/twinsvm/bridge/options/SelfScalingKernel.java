package twinsvm.bridge.options;

/** An RBF kernel that takes its width from the data. */
public interface SelfScalingKernel {

  double getMultiplier();

  /** Gamma for columns whose variances sum to this. Any width suits rows that are all alike. */
  default double gammaFor(double totalVariance) {
    return totalVariance > 1e-300 ? getMultiplier() / totalVariance : getMultiplier();
  }
}
