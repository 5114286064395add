package weka.classifiers.svm;

import twinsvm.bridge.KernelClassifier;
import twinsvm.bridge.options.Range;
import twinsvm.bridge.options.Tuned;
import twinsvm.bridge.report.Citation;
import twinsvm.method.BinaryMethod;
import twinsvm.method.svm.FeatureWeighting;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;
import weka.core.WeightedInstancesHandler;

/** The SVM that learns a weight for each feature, most of them 0. */
public class FeatureWeightingSVM extends KernelClassifier implements WeightedInstancesHandler {
  private static final long serialVersionUID = 1;

  private double cost = 1;
  private int rank = 50;

  @Override
  protected BinaryMethod method() {
    return new FeatureWeighting(cost, rank);
  }

  @Override
  protected String summary() {
    return "A support vector machine that weights the features as it trains, and leaves out"
        + " those that do not help. With the linear kernel it selects attributes, whatever their"
        + " units. With another kernel it selects among the kernel's eigenvectors, and uses"
        + " every attribute.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Citation.article(
        "M. H. Nguyen and F. de la Torre",
        "Optimal feature selection for support vector machines",
        "Pattern Recognition",
        2010);
  }

  @OptionMetadata(
      displayName = "c",
      description =
          "The weight of the loss: lower keeps fewer features, and about 50 over the number of rows"
              + " selects well.",
      commandLineParamName = "C",
      commandLineParamSynopsis = "-C <number>",
      displayOrder = 1)
  @Range(above = 0)
  @Tuned(times = {0.01, 0.1, 1, 10})
  public double getC() {
    return cost;
  }

  public void setC(double value) {
    cost = value;
  }

  @OptionMetadata(
      displayName = "rank",
      description =
          "The leading eigen-directions of a non-linear kernel to choose among; 0 takes all, which"
              + " overfits.",
      commandLineParamName = "rank",
      commandLineParamSynopsis = "-rank <integer>",
      displayOrder = 10)
  @Range(atLeast = 0)
  public int getRank() {
    return rank;
  }

  public void setRank(int value) {
    rank = value;
  }
}
