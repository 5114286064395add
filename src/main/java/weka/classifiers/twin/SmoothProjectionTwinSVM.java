package weka.classifiers.twin;

import twinsvm.bridge.TwinClassifier;
import twinsvm.bridge.options.Range;
import twinsvm.bridge.report.Citation;
import twinsvm.method.BinaryMethod;
import twinsvm.method.twin.Distance;
import twinsvm.method.twin.ProjectionTwin;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;
import weka.core.WeightedInstancesHandler;

/** The smooth projection twin SVM, SPTSVM. */
public class SmoothProjectionTwinSVM extends TwinClassifier implements WeightedInstancesHandler {
  private static final long serialVersionUID = 1;

  private double zeta = 5;
  private int iterations = 50;

  public SmoothProjectionTwinSVM() {
    super(1, 1);
  }

  @Override
  protected BinaryMethod method() {
    return ProjectionTwin.smooth(costs(), zeta, iterations, norm());
  }

  @Override
  protected Distance defaultDistance() {
    return Distance.RAW;
  }

  @Override
  protected String summary() {
    return "SPTSVM: a projection twin SVM with a smoothed squared hinge loss, which a few Newton"
        + " steps minimise. A row goes to the class whose projected mean is nearer.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Citation.other(
        "X. Zhang and L. Fan",
        "Application of smoothing technique on projective TSVM",
        "Scientific Advances Publishers",
        2015);
  }

  @OptionMetadata(
      displayName = "zeta",
      description = "The sharpness of the smoothed hinge: 0 stands for the hinge itself.",
      commandLineParamName = "zeta",
      commandLineParamSynopsis = "-zeta <number>",
      displayOrder = 10)
  @Range(atLeast = 0)
  public double getZeta() {
    return zeta;
  }

  public void setZeta(double value) {
    zeta = value;
  }

  @OptionMetadata(
      displayName = "iterations",
      description = "The most Newton steps, whose tolerance is on the length of a step.",
      commandLineParamName = "iterations",
      commandLineParamSynopsis = "-iterations <integer>",
      displayOrder = 11)
  @Range(atLeast = 1)
  public int getIterations() {
    return iterations;
  }

  public void setIterations(int value) {
    iterations = value;
  }
}
