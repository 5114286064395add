package twinsvm.bridge;

import twinsvm.bridge.options.Range;
import twinsvm.bridge.options.Tuned;
import twinsvm.method.regression.BoundSettings;
import weka.core.OptionMetadata;

/** A regressor that predicts midway between a lower function f1 and an upper function f2. */
public abstract class TwinRegressor extends KernelRegressor {
  private static final long serialVersionUID = 1;

  private double c1 = 1;
  private double c2 = 1;
  private double c3 = 1;
  private double c4 = 1;
  private double epsilon1 = 0.1;
  private double epsilon2 = 0.1;

  protected final BoundSettings bounds() {
    return new BoundSettings(c1, c2, c3, c4, epsilon1, epsilon2);
  }

  @OptionMetadata(
      displayName = "c1",
      description =
          "The weight of the loss that keeps the lower function below the targets; 0 leaves least"
              + " squares.",
      commandLineParamName = "c1",
      commandLineParamSynopsis = "-c1 <number>",
      displayOrder = 1)
  @Range(atLeast = 0)
  @Tuned(
      times = {0, 0.25, 1},
      with = "c2")
  public double getC1() {
    return c1;
  }

  public void setC1(double value) {
    c1 = value;
  }

  @OptionMetadata(
      displayName = "c2",
      description =
          "The weight of the loss that keeps the upper function above the targets; 0 leaves least"
              + " squares.",
      commandLineParamName = "c2",
      commandLineParamSynopsis = "-c2 <number>",
      displayOrder = 2)
  @Range(atLeast = 0)
  public double getC2() {
    return c2;
  }

  public void setC2(double value) {
    c2 = value;
  }

  @OptionMetadata(
      displayName = "c3",
      description = "The ridge of the lower function: higher is smoother.",
      commandLineParamName = "c3",
      commandLineParamSynopsis = "-c3 <number>",
      displayOrder = 3)
  @Range(above = 0)
  @Tuned(
      times = {100, 10, 1, 0.1, 0.01, 0.001},
      with = "c4")
  public double getC3() {
    return c3;
  }

  public void setC3(double value) {
    c3 = value;
  }

  @OptionMetadata(
      displayName = "c4",
      description = "The ridge of the upper function: higher is smoother.",
      commandLineParamName = "c4",
      commandLineParamSynopsis = "-c4 <number>",
      displayOrder = 4)
  @Range(above = 0)
  public double getC4() {
    return c4;
  }

  public void setC4(double value) {
    c4 = value;
  }

  @OptionMetadata(
      displayName = "epsilon1",
      description =
          "The offset from the targets at which the loss of the lower function starts, in scaled"
              + " units.",
      commandLineParamName = "epsilon1",
      commandLineParamSynopsis = "-epsilon1 <number>",
      displayOrder = 5)
  @Range(atLeast = 0)
  public double getEpsilon1() {
    return epsilon1;
  }

  public void setEpsilon1(double value) {
    epsilon1 = value;
  }

  @OptionMetadata(
      displayName = "epsilon2",
      description =
          "The offset from the targets at which the loss of the upper function starts, in scaled"
              + " units.",
      commandLineParamName = "epsilon2",
      commandLineParamSynopsis = "-epsilon2 <number>",
      displayOrder = 6)
  @Range(atLeast = 0)
  public double getEpsilon2() {
    return epsilon2;
  }

  public void setEpsilon2(double value) {
    epsilon2 = value;
  }
}
