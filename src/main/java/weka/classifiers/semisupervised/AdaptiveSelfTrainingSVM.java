package weka.classifiers.semisupervised;

import org.jspecify.annotations.Nullable;
import twinsvm.bridge.SemiSupervisedClassifier;
import twinsvm.bridge.TrainingSet;
import twinsvm.bridge.options.Range;
import twinsvm.bridge.options.Tuned;
import twinsvm.bridge.report.Citation;
import twinsvm.method.BinaryMethod;
import twinsvm.method.semi.AdaptiveSelfTraining;
import twinsvm.selection.ClassRule;
import twinsvm.selection.Decomposition;
import twinsvm.selection.LargestScore;
import weka.classifiers.functions.supportVector.AutoRBFKernel;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;
import weka.core.WeightedInstancesHandler;

/** Self-training with adaptive regularisation, STAR-SVM. */
public class AdaptiveSelfTrainingSVM extends SemiSupervisedClassifier
    implements WeightedInstancesHandler {
  private static final long serialVersionUID = 1;

  private double cost = 10;
  private double gamma = 0.7;
  private double ratio;

  public AdaptiveSelfTrainingSVM() {
    setKernel(new AutoRBFKernel());
  }

  @Override
  protected BinaryMethod method() {
    return new AdaptiveSelfTraining(cost, gamma, ratio);
  }

  @Override
  protected BinaryMethod method(TrainingSet data) {
    int classes = data.encoded().presentClasses().length;
    if (ratio > 0 && classes > 2) {
      throw new IllegalArgumentException(
          "Option -ratio is the share of the first of two classes, but the data has "
              + classes
              + ". Leave it at 0.");
    }
    return method();
  }

  @Override
  protected @Nullable ClassRule classRule() {
    return getMulticlass() == Decomposition.ONE_VS_REST ? new LargestScore() : null;
  }

  @Override
  protected String lopsidedRemedy() {
    return "Narrow the kernel (-K), lower -gamma, set -ratio";
  }

  @Override
  protected String summary() {
    return "STAR-SVM: a semi-supervised SVM that labels the rows it is most confident of and"
        + " trains again, trusting later labels less. It weighs those labels against an"
        + " imbalance of the classes. Rows whose class is missing are the unlabelled ones.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Citation.inProceedings(
        "E. Cheung and Y. Li",
        "Self-training with adaptive regularization for S3VM",
        "International Joint Conference on Neural Networks",
        2017);
  }

  @OptionMetadata(
      displayName = "c",
      description = "The weight of the loss on the given labels: lower is smoother.",
      commandLineParamName = "C",
      commandLineParamSynopsis = "-C <number>",
      displayOrder = 1)
  @Range(above = 0)
  @Tuned(times = {0.00625, 0.025, 0.1, 0.25, 1, 4})
  public double getC() {
    return cost;
  }

  public void setC(double value) {
    cost = value;
  }

  @OptionMetadata(
      displayName = "gamma",
      description = "The factor by which trust in the model's own labels falls each round.",
      commandLineParamName = "gamma",
      commandLineParamSynopsis = "-gamma <number>",
      displayOrder = 2)
  @Range(atLeast = 0, atMost = 1)
  public double getGamma() {
    return gamma;
  }

  public void setGamma(double value) {
    gamma = value;
  }

  @OptionMetadata(
      displayName = "ratio",
      description = "The expected share of the first class: 0 takes its share of the labels.",
      commandLineParamName = "ratio",
      commandLineParamSynopsis = "-ratio <number>",
      displayOrder = 3)
  @Range(atLeast = 0, below = 1)
  public double getRatio() {
    return ratio;
  }

  public void setRatio(double value) {
    ratio = value;
  }
}
