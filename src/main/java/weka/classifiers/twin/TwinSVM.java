package weka.classifiers.twin;

import twinsvm.bridge.TwinClassifier;
import twinsvm.bridge.report.Citation;
import twinsvm.method.BinaryMethod;
import twinsvm.method.twin.SurfaceTwin;
import twinsvm.solver.Loss;
import weka.core.TechnicalInformation;
import weka.core.WeightedInstancesHandler;

/** The original twin SVM, TWSVM. */
public class TwinSVM extends TwinClassifier implements WeightedInstancesHandler {
  private static final long serialVersionUID = 1;

  public TwinSVM() {
    super(1, 0.01);
  }

  @Override
  protected BinaryMethod method() {
    return new SurfaceTwin(costs(), Loss.hinge(), norm());
  }

  @Override
  protected String summary() {
    return "TWSVM: the original twin SVM. Each class gets a plane that lies close to it and"
        + " keeps the other class a margin away under the hinge loss. Its ridges are small, and"
        + " only keep the problem well posed.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Citation.article(
        "Jayadeva and R. Khemchandani and S. Chandra",
        "Twin support vector machines for pattern classification",
        "IEEE Transactions on Pattern Analysis and Machine Intelligence",
        2007);
  }
}
