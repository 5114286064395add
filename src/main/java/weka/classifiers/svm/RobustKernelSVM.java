package weka.classifiers.svm;

import org.jspecify.annotations.Nullable;
import twinsvm.bridge.KernelClassifier;
import twinsvm.bridge.TrainingSet;
import twinsvm.bridge.options.Range;
import twinsvm.bridge.options.Tuned;
import twinsvm.bridge.report.Citation;
import twinsvm.method.BinaryMethod;
import twinsvm.method.robust.Norm;
import twinsvm.method.robust.RobustSurface;
import twinsvm.method.robust.Threshold;
import twinsvm.method.robust.Uncertainty;
import twinsvm.selection.ClassRule;
import twinsvm.selection.Decomposition;
import twinsvm.selection.LargestScore;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;
import weka.core.WeightedInstancesHandler;

/** The kernel surface that allows for every row to move within a ball. */
public class RobustKernelSVM extends KernelClassifier implements WeightedInstancesHandler {
  private static final long serialVersionUID = 1;

  private double cost = 10;
  private Norm norm = Norm.L1;
  private double rho = 0.01;
  private double ball = 2;
  private Threshold threshold = Threshold.SEARCH;

  @Override
  protected BinaryMethod method() {
    return new RobustSurface(cost, norm, new Uncertainty(rho, ball), threshold, null);
  }

  @Override
  protected BinaryMethod method(TrainingSet data) {
    if (classRule() != null && data.encoded().presentClasses().length > 2) {
      data.work()
          .log()
          .note(
              "Each class is fitted against the rest, and the one with the largest f is"
                  + " predicted.");
    }
    return method();
  }

  @Override
  protected @Nullable ClassRule classRule() {
    return getMulticlass() == Decomposition.ONE_VS_REST ? new LargestScore() : null;
  }

  @Override
  protected String summary() {
    return "A kernel surface that holds its margin while every training row moves within a small"
        + " ball. With the 1-norm it keeps few rows, so it predicts quickly. It does not"
        + " guard against wrong labels or outliers.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Citation.article(
        "F. Maggioni and A. Spinelli",
        "A novel robust optimization model for nonlinear support vector machine",
        "European Journal of Operational Research",
        2025);
  }

  @OptionMetadata(
      displayName = "c",
      description = "The weight of the loss: lower keeps fewer rows.",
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
      displayName = "norm",
      description =
          "The penalty on the rows' coefficients: the sum of their sizes, the sum of their squares,"
              + " or the largest.",
      commandLineParamName = "norm",
      commandLineParamSynopsis = "-norm <1|2|inf>",
      displayOrder = 10)
  public Norm getNorm() {
    return norm;
  }

  public void setNorm(Norm value) {
    norm = value;
  }

  @OptionMetadata(
      displayName = "rho",
      description =
          "How far a row may move, in units of the largest deviation of an attribute within its"
              + " class.",
      commandLineParamName = "rho",
      commandLineParamSynopsis = "-rho <number>",
      displayOrder = 11)
  @Range(atLeast = 0)
  @Tuned(times = {10, 1, 0.1})
  public double getRho() {
    return rho;
  }

  public void setRho(double value) {
    rho = value;
  }

  @OptionMetadata(
      displayName = "ball",
      description =
          "The p of the norm that measures a move: 2 is a sphere, and inf lets every attribute move"
              + " fully.",
      commandLineParamName = "ball",
      commandLineParamSynopsis = "-ball <number|inf>",
      displayOrder = 12)
  @Range(atLeast = 1, or = Double.POSITIVE_INFINITY)
  public double getBall() {
    return ball;
  }

  public void setBall(double value) {
    ball = value;
  }

  @OptionMetadata(
      displayName = "threshold",
      description =
          "Where the classes divide: at the fewest worst-case training errors, or in the middle of"
              + " the margin.",
      commandLineParamName = "threshold",
      commandLineParamSynopsis = "-threshold <name>",
      displayOrder = 13)
  public Threshold getThreshold() {
    return threshold;
  }

  public void setThreshold(Threshold value) {
    threshold = value;
  }
}
