package weka.classifiers.twin;

import twinsvm.bridge.TwinClassifier;
import twinsvm.bridge.report.Citation;
import twinsvm.method.BinaryMethod;
import twinsvm.method.twin.SurfaceTwin;
import twinsvm.solver.Loss;
import weka.core.TechnicalInformation;
import weka.core.WeightedInstancesHandler;

/** The twin bounded SVM, TBSVM. */
public class TwinBoundedSVM extends TwinClassifier implements WeightedInstancesHandler {
  private static final long serialVersionUID = 1;

  public TwinBoundedSVM() {
    super(1, 1);
  }

  @Override
  protected BinaryMethod method() {
    return new SurfaceTwin(costs(), Loss.hinge(), norm());
  }

  @Override
  protected String summary() {
    return "A twin SVM with the hinge loss and a real ridge on each plane, which makes it smoother"
        + " than the original.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Citation.article(
        "Y.-H. Shao and C.-H. Zhang and X.-B. Wang and N.-Y. Deng",
        "Improvements on twin support vector machines",
        "IEEE Transactions on Neural Networks",
        2011);
  }
}
