package twinsvm.bridge;

import twinsvm.bridge.options.Range;
import twinsvm.bridge.options.Tuned;
import weka.core.OptionMetadata;

/** A twin classifier whose loss is the pinball loss. */
public abstract class PinballTwinClassifier extends TwinClassifier {
  private static final long serialVersionUID = 1;

  private double tau = 0.1;

  protected PinballTwinClassifier(double lossWeight, double ridge) {
    super(lossWeight, ridge);
  }

  @OptionMetadata(
      displayName = "tau",
      description =
          "The slope of the pinball loss beyond the margin: 0 is the hinge, and higher resists"
              + " attribute noise.",
      commandLineParamName = "tau",
      commandLineParamSynopsis = "-tau <number>",
      displayOrder = 10)
  @Range(atLeast = 0, atMost = 1)
  @Tuned(values = {0.5, 0.1, 0})
  public double getTau() {
    return tau;
  }

  public void setTau(double value) {
    tau = value;
  }
}
