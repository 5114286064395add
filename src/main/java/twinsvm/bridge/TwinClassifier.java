package twinsvm.bridge;

import org.jspecify.annotations.Nullable;
import twinsvm.bridge.options.Range;
import twinsvm.bridge.options.Tuned;
import twinsvm.bridge.options.TwinHelp;
import twinsvm.method.twin.Distance;
import twinsvm.method.twin.PlaneNorm;
import twinsvm.method.twin.TwinCosts;
import weka.core.OptionMetadata;

/** A classifier with a plane per class, each with a loss weight and a ridge. */
public abstract class TwinClassifier extends KernelClassifier {
  private static final long serialVersionUID = 1;

  private double c1;
  private double c2;
  private double c3;
  private double c4;

  /** Null, as in a model saved without this option, stands for the scheme's default. */
  private @Nullable Distance distance;

  /** Both planes start with the same loss weight and the same ridge. */
  protected TwinClassifier(double lossWeight, double ridge) {
    c1 = lossWeight;
    c2 = lossWeight;
    c3 = ridge;
    c4 = ridge;
  }

  protected final TwinCosts costs() {
    return new TwinCosts(c1, c2, c3, c4);
  }

  /** The distance of the scheme's own paper. */
  protected Distance defaultDistance() {
    return Distance.PERPENDICULAR;
  }

  /** The chosen distance, for planes whose norm is that of the kernel's own space. */
  protected final PlaneNorm norm() {
    return PlaneNorm.KERNEL_SPACE.under(getDistance());
  }

  @OptionMetadata(
      displayName = "c1",
      description = TwinHelp.C1,
      commandLineParamName = "c1",
      commandLineParamSynopsis = "-c1 <number>",
      displayOrder = 1)
  @Range(above = 0)
  @Tuned(
      times = {0.25, 1, 4},
      with = "c2")
  public double getC1() {
    return c1;
  }

  public void setC1(double value) {
    c1 = value;
  }

  @OptionMetadata(
      displayName = "c2",
      description = TwinHelp.C2,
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
      displayName = "c3",
      description = TwinHelp.C3,
      commandLineParamName = "c3",
      commandLineParamSynopsis = "-c3 <number>",
      displayOrder = 3)
  @Range(above = 0)
  @Tuned(
      times = {100, 10, 1, 0.1, 0.01},
      with = "c4")
  public double getC3() {
    return c3;
  }

  public void setC3(double value) {
    c3 = value;
  }

  @OptionMetadata(
      displayName = "c4",
      description = TwinHelp.C4,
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
      displayName = "distance",
      description = TwinHelp.DISTANCE,
      commandLineParamName = "distance",
      commandLineParamSynopsis = "-distance <name>",
      displayOrder = 90)
  @Tuned
  public Distance getDistance() {
    return distance == null ? defaultDistance() : distance;
  }

  public void setDistance(Distance value) {
    distance = value;
  }
}
