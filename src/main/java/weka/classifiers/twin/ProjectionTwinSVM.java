package weka.classifiers.twin;

import twinsvm.bridge.TwinClassifier;
import twinsvm.bridge.report.Citation;
import twinsvm.method.BinaryMethod;
import twinsvm.method.twin.Distance;
import twinsvm.method.twin.ProjectionTwin;
import twinsvm.solver.Loss;
import twinsvm.solver.papers.Algorithm;
import weka.core.TechnicalInformation;
import weka.core.WeightedInstancesHandler;

/** The projection twin SVM, PTSVM, with one axis per class. */
public class ProjectionTwinSVM extends TwinClassifier implements WeightedInstancesHandler {
  private static final long serialVersionUID = 1;

  public ProjectionTwinSVM() {
    super(1, 1);
  }

  @Override
  protected BinaryMethod method() {
    return new ProjectionTwin(costs(), Loss.hinge(), Algorithm.EXACT, norm());
  }

  @Override
  protected Distance defaultDistance() {
    return Distance.RAW;
  }

  @Override
  protected String summary() {
    return "PTSVM: a twin SVM that gives each class an axis along which its within-class"
        + " variance is small, while the hinge loss keeps the other class away. A row goes to"
        + " the class whose projected mean is nearer.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Citation.article(
        "X. Chen and J. Yang and Q. Ye and J. Liang",
        "Recursive projection twin support vector machine via within-class variance"
            + " minimization",
        "Pattern Recognition",
        2011);
  }
}
