package twinsvm.bridge;

import twinsvm.bridge.options.Conflicts;
import twinsvm.bridge.options.Range;
import twinsvm.bridge.options.Tuned;
import twinsvm.method.GeneralizedPinball;
import weka.core.OptionMetadata;

/** A classifier with a generalized pinball loss. */
public abstract class GeneralizedPinballClassifier extends KernelClassifier {
  private static final long serialVersionUID = 1;

  private double tau1 = 1;
  private double tau2 = 0.5;
  private double epsilon1;
  private double epsilon2;

  protected GeneralizedPinballClassifier(double epsilon1, double epsilon2) {
    this.epsilon1 = epsilon1;
    this.epsilon2 = epsilon2;
  }

  protected final GeneralizedPinball pinball() {
    return new GeneralizedPinball(tau1, tau2, epsilon1, epsilon2);
  }

  /** For a loss behind a margin of 1. The number is that of its flags, as in -tau1 or -tau3. */
  protected static void requireMarginOutsideZone(GeneralizedPinball loss, int number) {
    Conflicts.requireBelow(
        "-epsilon" + number,
        loss.epsilon1(),
        "-tau" + number,
        loss.tau1(),
        "a zero plane would cost nothing");
  }

  @OptionMetadata(
      displayName = "tau1",
      description = "The slope of the loss on the violating side.",
      commandLineParamName = "tau1",
      commandLineParamSynopsis = "-tau1 <number>",
      displayOrder = 10)
  @Range(above = 0)
  public double getTau1() {
    return tau1;
  }

  public void setTau1(double value) {
    tau1 = value;
  }

  @OptionMetadata(
      displayName = "tau2",
      description =
          "The slope of the loss on the far side: 0 is the hinge, and higher resists"
              + " attribute noise.",
      commandLineParamName = "tau2",
      commandLineParamSynopsis = "-tau2 <number>",
      displayOrder = 11)
  @Range(atLeast = 0)
  @Tuned(times = {1, 0.2, 0})
  public double getTau2() {
    return tau2;
  }

  public void setTau2(double value) {
    tau2 = value;
  }

  @OptionMetadata(
      displayName = "epsilon1",
      description = "The loss is 0 up to epsilon1 / tau1 on the violating side.",
      commandLineParamName = "epsilon1",
      commandLineParamSynopsis = "-epsilon1 <number>",
      displayOrder = 12)
  @Range(atLeast = 0)
  public double getEpsilon1() {
    return epsilon1;
  }

  public void setEpsilon1(double value) {
    epsilon1 = value;
  }

  @OptionMetadata(
      displayName = "epsilon2",
      description = "The loss is 0 up to epsilon2 / tau2 on the far side.",
      commandLineParamName = "epsilon2",
      commandLineParamSynopsis = "-epsilon2 <number>",
      displayOrder = 13)
  @Range(atLeast = 0)
  public double getEpsilon2() {
    return epsilon2;
  }

  public void setEpsilon2(double value) {
    epsilon2 = value;
  }
}
