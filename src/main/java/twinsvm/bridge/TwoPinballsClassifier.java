package twinsvm.bridge;

import twinsvm.bridge.options.Range;
import twinsvm.bridge.options.Tuned;
import twinsvm.method.GeneralizedPinball;
import weka.core.OptionMetadata;

/** A twin classifier with a weighted generalized pinball loss for each plane. */
public abstract class TwoPinballsClassifier extends GeneralizedPinballClassifier {
  private static final long serialVersionUID = 1;

  private static final double COPY = -1;

  private double c1;
  private double c2;
  private double tau3 = COPY;
  private double tau4 = COPY;
  private double epsilon3 = COPY;
  private double epsilon4 = COPY;

  protected TwoPinballsClassifier(double lossWeight, double epsilon) {
    super(epsilon, epsilon);
    c1 = lossWeight;
    c2 = lossWeight;
  }

  protected final GeneralizedPinball secondPinball() {
    return new GeneralizedPinball(
        tau3 == COPY ? getTau1() : tau3,
        tau4 == COPY ? getTau2() : tau4,
        epsilon3 == COPY ? getEpsilon1() : epsilon3,
        epsilon4 == COPY ? getEpsilon2() : epsilon4);
  }

  @OptionMetadata(
      displayName = "c1",
      description = "The weight of the loss of plane 1.",
      commandLineParamName = "c1",
      commandLineParamSynopsis = "-c1 <number>",
      displayOrder = 1)
  @Range(above = 0)
  @Tuned(
      times = {0.25, 1, 4, 16},
      with = "c2")
  public double getC1() {
    return c1;
  }

  public void setC1(double value) {
    c1 = value;
  }

  @OptionMetadata(
      displayName = "c2",
      description = "The weight of the loss of plane 2.",
      commandLineParamName = "c2",
      commandLineParamSynopsis = "-c2 <number>",
      displayOrder = 2)
  @Range(above = 0)
  public double getC2() {
    return c2;
  }

  public void setC2(double value) {
    c2 = value;
  }

  @OptionMetadata(
      displayName = "tau3",
      description = "What tau1 is to plane 1, for plane 2: -1 copies it.",
      commandLineParamName = "tau3",
      commandLineParamSynopsis = "-tau3 <number>",
      displayOrder = 14)
  @Range(above = 0, or = COPY)
  public double getTau3() {
    return tau3;
  }

  public void setTau3(double value) {
    tau3 = value;
  }

  @OptionMetadata(
      displayName = "tau4",
      description = "What tau2 is to plane 1, for plane 2: -1 copies it.",
      commandLineParamName = "tau4",
      commandLineParamSynopsis = "-tau4 <number>",
      displayOrder = 15)
  @Range(atLeast = 0, or = COPY)
  public double getTau4() {
    return tau4;
  }

  public void setTau4(double value) {
    tau4 = value;
  }

  @OptionMetadata(
      displayName = "epsilon3",
      description = "What epsilon1 is to plane 1, for plane 2: -1 copies it.",
      commandLineParamName = "epsilon3",
      commandLineParamSynopsis = "-epsilon3 <number>",
      displayOrder = 16)
  @Range(atLeast = 0, or = COPY)
  public double getEpsilon3() {
    return epsilon3;
  }

  public void setEpsilon3(double value) {
    epsilon3 = value;
  }

  @OptionMetadata(
      displayName = "epsilon4",
      description = "What epsilon2 is to plane 1, for plane 2: -1 copies it.",
      commandLineParamName = "epsilon4",
      commandLineParamSynopsis = "-epsilon4 <number>",
      displayOrder = 17)
  @Range(atLeast = 0, or = COPY)
  public double getEpsilon4() {
    return epsilon4;
  }

  public void setEpsilon4(double value) {
    epsilon4 = value;
  }
}
