package twinsvm.bridge;

import twinsvm.bridge.options.Range;
import twinsvm.bridge.options.Tuned;
import twinsvm.method.semi.RampLosses;
import weka.core.OptionMetadata;

/** A classifier that pushes its plane away from the unlabelled rows with a ramp loss. */
public abstract class TransductiveClassifier extends SemiSupervisedClassifier {
  private static final long serialVersionUID = 1;

  private double cost;
  private double unlabelledCost;
  private double clip = -0.2;

  protected TransductiveClassifier(double cost, double unlabelledCost) {
    this.cost = cost;
    this.unlabelledCost = unlabelledCost;
  }

  protected final RampLosses losses(boolean robust) {
    return new RampLosses(cost, unlabelledCost, clip, robust);
  }

  @OptionMetadata(
      displayName = "c",
      description = "The weight of the loss on labelled rows: lower is smoother.",
      commandLineParamName = "C",
      commandLineParamSynopsis = "-C <number>",
      displayOrder = 1)
  @Range(above = 0)
  @Tuned(times = {0.0625, 0.25, 1, 4, 16, 64})
  public double getC() {
    return cost;
  }

  public void setC(double value) {
    cost = value;
  }

  @OptionMetadata(
      displayName = "cStar",
      description =
          "The weight of the loss on unlabelled rows, to be lowered when they are very" + " many.",
      commandLineParamName = "cstar",
      commandLineParamSynopsis = "-cstar <number>",
      displayOrder = 2)
  @Range(atLeast = 0)
  @Tuned(times = {0.01, 0.1, 1, 10})
  public double getCStar() {
    return unlabelledCost;
  }

  public void setCStar(double value) {
    unlabelledCost = value;
  }

  @OptionMetadata(
      displayName = "clip",
      description = "The margin below which the ramp loss is flat.",
      commandLineParamName = "clip",
      commandLineParamSynopsis = "-clip <number>",
      displayOrder = 3)
  @Range(above = -1, atMost = 0)
  public double getClip() {
    return clip;
  }

  public void setClip(double value) {
    clip = value;
  }
}
