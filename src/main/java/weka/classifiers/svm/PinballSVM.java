package weka.classifiers.svm;

import twinsvm.bridge.KernelClassifier;
import twinsvm.bridge.options.Range;
import twinsvm.bridge.options.Tuned;
import twinsvm.bridge.report.Citation;
import twinsvm.method.BinaryMethod;
import twinsvm.method.svm.Pinball;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;
import weka.core.WeightedInstancesHandler;

/** The SVM with the pinball loss, Pin-SVM. */
public class PinballSVM extends KernelClassifier implements WeightedInstancesHandler {
  private static final long serialVersionUID = 1;

  private double cost = 1;
  private double tau = 0.1;

  @Override
  protected BinaryMethod method() {
    return new Pinball(cost, tau);
  }

  @Override
  protected String summary() {
    return "Pin-SVM: a support vector machine with the pinball loss, which widens the margin"
        + " between quantiles of the classes instead of between their nearest rows. At tau 0 it"
        + " is the usual C-SVM.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Citation.article(
        "X. Huang and L. Shi and J. A. K. Suykens",
        "Support vector machine classifier with pinball loss",
        "IEEE Transactions on Pattern Analysis and Machine Intelligence",
        2014);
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
      displayName = "tau",
      description =
          "The slope of the pinball loss beyond the margin: 0 is the hinge, and higher resists"
              + " attribute noise.",
      commandLineParamName = "tau",
      commandLineParamSynopsis = "-tau <number>",
      displayOrder = 10)
  @Range(atLeast = 0, atMost = 1)
  @Tuned(values = {0.5, 0.1, 0})
  public double getTau() {
    return tau;
  }

  public void setTau(double value) {
    tau = value;
  }
}
