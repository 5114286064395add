package weka.classifiers.twin;

import twinsvm.bridge.TwinClassifier;
import twinsvm.bridge.options.Range;
import twinsvm.bridge.options.Tuned;
import twinsvm.bridge.report.Citation;
import twinsvm.method.BinaryMethod;
import twinsvm.method.twin.MarginDistributionTwin;
import twinsvm.solver.papers.Algorithm;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;
import weka.core.WeightedInstancesHandler;

/** The twin bounded large margin distribution machine, TBLDM. */
public class TwinMarginDistributionMachine extends TwinClassifier
    implements WeightedInstancesHandler {
  private static final long serialVersionUID = 1;

  /** The shared solvers, or the paper's stochastic gradient descent. */
  public enum Solver {
    EXACT,
    SGD
  }

  private double lambda1 = 1;
  private double lambda2 = 1;
  private double lambda3 = 1;
  private double lambda4 = 1;
  private double bias = 1;
  private Solver solver = Solver.EXACT;
  private int epochs = 20;

  public TwinMarginDistributionMachine() {
    super(1, 1);
  }

  @Override
  protected BinaryMethod method() {
    return new MarginDistributionTwin(
        costs(),
        new MarginDistributionTwin.Margins(lambda1, lambda2),
        new MarginDistributionTwin.Margins(lambda3, lambda4),
        bias,
        solver == Solver.SGD ? MarginDistributionTwin.sgd(epochs) : Algorithm.EXACT,
        norm());
  }

  @Override
  protected String summary() {
    return "TBLDM: a twin bounded SVM whose planes also reward a high mean and a low variance of"
        + " the other class's margins. On many rows its kernel form uses Nystrom features.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Citation.inProceedings(
        "H. Xu and B. McCane and L. Szymanski",
        "Twin bounded large margin distribution machine",
        "Australasian Joint Conference on Artificial Intelligence",
        2018);
  }

  @OptionMetadata(
      displayName = "lambda1",
      description = "The reward for the mean margin of the second class from plane 1.",
      commandLineParamName = "lambda1",
      commandLineParamSynopsis = "-lambda1 <number>",
      displayOrder = 10)
  @Range(atLeast = 0)
  @Tuned(
      times = {10, 1, 0.1},
      with = "lambda3")
  public double getLambda1() {
    return lambda1;
  }

  public void setLambda1(double value) {
    lambda1 = value;
  }

  @OptionMetadata(
      displayName = "lambda2",
      description = "The cost of the variance of those margins from plane 1.",
      commandLineParamName = "lambda2",
      commandLineParamSynopsis = "-lambda2 <number>",
      displayOrder = 11)
  @Range(atLeast = 0)
  @Tuned(
      times = {10, 1, 0.1},
      with = "lambda4")
  public double getLambda2() {
    return lambda2;
  }

  public void setLambda2(double value) {
    lambda2 = value;
  }

  @OptionMetadata(
      displayName = "lambda3",
      description = "The reward for the mean margin of the first class from plane 2.",
      commandLineParamName = "lambda3",
      commandLineParamSynopsis = "-lambda3 <number>",
      displayOrder = 12)
  @Range(atLeast = 0)
  public double getLambda3() {
    return lambda3;
  }

  public void setLambda3(double value) {
    lambda3 = value;
  }

  @OptionMetadata(
      displayName = "lambda4",
      description = "The cost of the variance of those margins from plane 2.",
      commandLineParamName = "lambda4",
      commandLineParamSynopsis = "-lambda4 <number>",
      displayOrder = 13)
  @Range(atLeast = 0)
  public double getLambda4() {
    return lambda4;
  }

  public void setLambda4(double value) {
    lambda4 = value;
  }

  @OptionMetadata(
      displayName = "bias",
      description =
          "The constant feature: 0 is the paper's model, which needs a non-linear kernel.",
      commandLineParamName = "bias",
      commandLineParamSynopsis = "-bias <number>",
      displayOrder = 14)
  @Range(atLeast = 0)
  public double getBias() {
    return bias;
  }

  public void setBias(double value) {
    bias = value;
  }

  @OptionMetadata(
      displayName = "solver",
      description = "The shared solvers (exact), or the paper's stochastic gradient descent (sgd).",
      commandLineParamName = "solver",
      commandLineParamSynopsis = "-solver <name>",
      displayOrder = 15)
  public Solver getSolver() {
    return solver;
  }

  public void setSolver(Solver value) {
    solver = value;
  }

  @OptionMetadata(
      displayName = "epochs",
      description = "The length of sgd, in draws per row.",
      commandLineParamName = "epochs",
      commandLineParamSynopsis = "-epochs <integer>",
      displayOrder = 16)
  @Range(atLeast = 1)
  public int getEpochs() {
    return epochs;
  }

  public void setEpochs(int value) {
    epochs = value;
  }
}
