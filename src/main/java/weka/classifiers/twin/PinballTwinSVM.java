package weka.classifiers.twin;

import twinsvm.bridge.PinballTwinClassifier;
import twinsvm.bridge.options.Range;
import twinsvm.bridge.options.Tuned;
import twinsvm.bridge.report.Citation;
import twinsvm.method.BinaryMethod;
import twinsvm.method.twin.SurfaceTwin;
import twinsvm.solver.Loss;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;
import weka.core.WeightedInstancesHandler;

/** The general twin SVM with the pinball loss, Pin-GTSVM. */
public class PinballTwinSVM extends PinballTwinClassifier implements WeightedInstancesHandler {
  private static final long serialVersionUID = 1;

  public PinballTwinSVM() {
    super(0.25, 0.01);
  }

  @Override
  protected BinaryMethod method() {
    return new SurfaceTwin(costs(), Loss.pinball(getTau()), norm());
  }

  @Override
  protected String summary() {
    return "Pin-GTSVM: the original twin SVM with the pinball loss, so that every row, and not"
        + " only those near the margin, affects the planes.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Citation.article(
        "M. Tanveer and A. Sharma and P. N. Suganthan",
        "General twin support vector machine with pinball loss function",
        "Information Sciences",
        2019);
  }

  @OptionMetadata(
      displayName = "tau",
      description =
          "The slope of the pinball loss beyond the margin: 0 is the hinge, and above 1 that side"
              + " costs more than a violation.",
      commandLineParamName = "tau",
      commandLineParamSynopsis = "-tau <number>",
      displayOrder = 10)
  @Range(atLeast = 0)
  @Tuned(values = {0.5, 0.1, 0})
  @Override
  public double getTau() {
    return super.getTau();
  }
}
