package weka.classifiers.twin;

import twinsvm.bridge.TwinClassifier;
import twinsvm.bridge.report.Citation;
import twinsvm.method.BinaryMethod;
import twinsvm.method.twin.SurfaceTwin;
import twinsvm.solver.Loss;
import weka.core.TechnicalInformation;
import weka.core.WeightedInstancesHandler;

/** The least squares twin SVM, LSTSVM. */
public class LeastSquaresTwinSVM extends TwinClassifier implements WeightedInstancesHandler {
  private static final long serialVersionUID = 1;

  public LeastSquaresTwinSVM() {
    super(1, 0.01);
  }

  @Override
  protected BinaryMethod method() {
    return new SurfaceTwin(costs(), Loss.square(), norm());
  }

  @Override
  protected String summary() {
    return "LSTSVM: a twin SVM with squared losses only, so that each plane is one linear"
        + " system. That makes a linear model very quick to train.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Citation.article(
        "M. A. Kumar and M. Gopal",
        "Least squares twin support vector machines for pattern classification",
        "Expert Systems with Applications",
        2009);
  }
}
