package weka.classifiers.twin;

import twinsvm.bridge.PinballTwinClassifier;
import twinsvm.bridge.report.Citation;
import twinsvm.method.BinaryMethod;
import twinsvm.method.twin.SurfaceTwin;
import twinsvm.solver.Loss;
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
    return new SurfaceTwin(costs(), Loss.pinball(getTau()));
  }

  @Override
  protected String summary() {
    return "The original twin SVM with the pinball loss, so that every row, and not only those near"
        + " the margin, has a say in the planes.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Citation.article(
        "M. Tanveer and A. Sharma and P. N. Suganthan",
        "General twin support vector machine with pinball loss function",
        "Information Sciences",
        2019);
  }
}
