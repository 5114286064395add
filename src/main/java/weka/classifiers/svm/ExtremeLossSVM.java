package weka.classifiers.svm;

import twinsvm.bridge.KernelClassifier;
import twinsvm.bridge.options.Range;
import twinsvm.bridge.options.Tuned;
import twinsvm.bridge.report.Citation;
import twinsvm.method.BinaryMethod;
import twinsvm.method.robust.ExtremeLoss;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;
import weka.core.WeightedInstancesHandler;

/** The SVM that minimises the mean of its worst losses, EEL-SVM. */
public class ExtremeLossSVM extends KernelClassifier implements WeightedInstancesHandler {
  private static final long serialVersionUID = 1;

  private double cost = 1;
  private double alpha = 0.1;

  @Override
  protected BinaryMethod method() {
    return new ExtremeLoss(cost, alpha);
  }

  @Override
  protected String summary() {
    return "EEL-SVM: a support vector machine that minimises the mean of its worst losses rather"
        + " than of all. It attends to the hardest rows, so it does not resist outliers or wrong"
        + " labels. At alpha 0 it is the usual SVM.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Citation.article(
        "V. Asimit and I. Kyriakou and S. Santoni and S. Scognamiglio and R. Zhu",
        "Robust classification via support vector machines",
        "Risks",
        2022);
  }

  @OptionMetadata(
      displayName = "c",
      description = "The weight of the loss: lower is smoother.",
      commandLineParamName = "C",
      commandLineParamSynopsis = "-C <number>",
      displayOrder = 1)
  @Range(above = 0)
  @Tuned(times = {0.0625, 0.25, 1, 4, 16, 64})
  public double getC() {
    return cost;
  }

  public void setC(double value) {
    cost = value;
  }

  @OptionMetadata(
      displayName = "alpha",
      description = "The share of the rows, those of least loss, that is ignored.",
      commandLineParamName = "alpha",
      commandLineParamSynopsis = "-alpha <number>",
      displayOrder = 10)
  @Range(atLeast = 0, below = 1)
  public double getAlpha() {
    return alpha;
  }

  public void setAlpha(double value) {
    alpha = value;
  }
}
