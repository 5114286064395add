package weka.classifiers.twin;

import twinsvm.bridge.PinballTwinClassifier;
import twinsvm.bridge.report.Citation;
import twinsvm.method.BinaryMethod;
import twinsvm.method.twin.LargeScalePinball;
import weka.core.TechnicalInformation;
import weka.core.WeightedInstancesHandler;

/** The large-scale pinball twin SVM, LPTWSVM. */
public class LargeScalePinballTwinSVM extends PinballTwinClassifier
    implements WeightedInstancesHandler {
  private static final long serialVersionUID = 1;

  public LargeScalePinballTwinSVM() {
    super(0.25, 1);
  }

  @Override
  protected BinaryMethod method() {
    return new LargeScalePinball(costs(), getTau(), norm());
  }

  @Override
  protected String summary() {
    return "LPTWSVM: a twin SVM with the pinball loss and the kernel trick. Each class gets a"
        + " plane, and the nearer plane decides. It inverts no matrix, so it takes an exact"
        + " kernel on many rows.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Citation.article(
        "M. Tanveer and A. Tiwari and R. Choudhary and M. A. Ganaie",
        "Large-scale pinball twin support vector machines",
        "Machine Learning",
        2021);
  }
}
