package weka.classifiers.semisupervised;

import twinsvm.bridge.BalancedClassifier;
import twinsvm.bridge.report.Citation;
import twinsvm.method.BinaryMethod;
import weka.core.TechnicalInformation;
import weka.core.WeightedInstancesHandler;

/** The transductive SVM, trained by the concave-convex procedure. */
public class TransductiveSVM extends BalancedClassifier implements WeightedInstancesHandler {
  private static final long serialVersionUID = 1;

  public TransductiveSVM() {
    super(LABELLED);
  }

  @Override
  protected BinaryMethod method() {
    return transductive();
  }

  @Override
  protected String summary() {
    return "TSVM (S3VM): a semi-supervised SVM that moves its plane into a gap between the"
        + " unlabelled rows, while keeping their classes in a given balance. Rows whose class is"
        + " missing are the unlabelled ones.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Citation.article(
        "R. Collobert and F. Sinz and J. Weston and L. Bottou",
        "Large scale transductive SVMs",
        "Journal of Machine Learning Research",
        2006);
  }
}
