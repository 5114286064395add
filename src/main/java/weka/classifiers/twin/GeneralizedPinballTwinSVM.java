package weka.classifiers.twin;

import org.jspecify.annotations.Nullable;
import twinsvm.bridge.TwoPinballsClassifier;
import twinsvm.bridge.options.Range;
import twinsvm.bridge.options.Tuned;
import twinsvm.bridge.report.Citation;
import twinsvm.method.BinaryMethod;
import twinsvm.method.twin.Distance;
import twinsvm.method.twin.GeneralizedPinballTwin;
import twinsvm.method.twin.PlaneNorm;
import twinsvm.method.twin.TwinCosts;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;
import weka.core.WeightedInstancesHandler;

/** The twin SVM with the generalized pinball loss, GPin-TSVM. */
public class GeneralizedPinballTwinSVM extends TwoPinballsClassifier
    implements WeightedInstancesHandler {
  private static final long serialVersionUID = 1;

  private double c3 = 0.1;
  private double c4 = 0.1;

  /** Null, as in a model saved without this option, stands for PERPENDICULAR. */
  private @Nullable Distance distance;

  public GeneralizedPinballTwinSVM() {
    super(0.1, 0.1);
  }

  @Override
  protected BinaryMethod method() {
    return new GeneralizedPinballTwin(
        new TwinCosts(getC1(), getC2(), c3, c4),
        pinball(),
        secondPinball(),
        PlaneNorm.COEFFICIENTS.under(getDistance()));
  }

  @Override
  protected void checkOptions() {
    requireMarginOutsideZone(pinball(), 1);
    requireMarginOutsideZone(secondPinball(), 3);
  }

  @Override
  protected String summary() {
    return "GPin-TSVM: a twin SVM whose loss has a slope on each side of the margin and an"
        + " insensitive zone between them. The hinge, pinball and sparse pinball (SPTWSVM) twin"
        + " SVMs are special cases.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Citation.article(
        "W. Panup and W. Ratipapongton and R. Wangkeeree",
        "A novel twin support vector machine with generalized pinball loss function for"
            + " pattern classification",
        "Symmetry",
        2022);
  }

  @OptionMetadata(
      displayName = "c3",
      description = "The ridge of plane 1: higher is smoother.",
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
      description = "The ridge of plane 2: higher is smoother.",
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
      description =
          "What the nearest-plane rule compares: each |f| over the norm of its coefficients"
              + " (perpendicular), or |f| itself (raw).",
      commandLineParamName = "distance",
      commandLineParamSynopsis = "-distance <name>",
      displayOrder = 90)
  @Tuned
  public Distance getDistance() {
    return distance == null ? Distance.PERPENDICULAR : distance;
  }

  public void setDistance(Distance value) {
    distance = value;
  }
}
