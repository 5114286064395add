package weka.classifiers.svm;

import java.util.stream.IntStream;
import twinsvm.bridge.KernelRegressor;
import twinsvm.bridge.options.AttributeRange;
import twinsvm.bridge.options.Range;
import twinsvm.bridge.options.Tuned;
import twinsvm.bridge.report.Citation;
import twinsvm.method.regression.Chain;
import twinsvm.method.regression.RegressionMethod;
import twinsvm.method.regression.RegressorChains;
import weka.classifiers.functions.supportVector.AutoRBFKernel;
import weka.core.Instances;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;
import weka.core.WeightedInstancesHandler;

/** Epsilon-SVR for one or many targets: SVR, SVRRC and SVRCC. */
public class MultiTargetSVR extends KernelRegressor implements WeightedInstancesHandler {
  private static final long serialVersionUID = 1;

  private Chain chain = Chain.CORRELATION;
  private String targets = "";
  private int chains = 10;
  private double cost = 1;
  private double epsilon = 0.1;

  public MultiTargetSVR() {
    setKernel(new AutoRBFKernel());
  }

  @Override
  protected RegressionMethod method() {
    return new RegressorChains(chain, chains, cost, epsilon);
  }

  @Override
  protected void checkOptions() {
    AttributeRange.check("-targets", targets);
  }

  @Override
  public int[] targetAttributes(Instances data) {
    IntStream others = AttributeRange.select("-targets", targets, data.numAttributes());
    return IntStream.concat(others, IntStream.of(data.classIndex())).sorted().distinct().toArray();
  }

  @Override
  protected String summary() {
    return "SVR, SVRRC and SVRCC: support vector regression for the class and any further"
        + " targets, each of which may use the predictions for those before it. Without further"
        + " targets it is the usual epsilon-SVR. Weka scores the class alone;"
        + " MultiTargetEvaluation scores every target.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Citation.article(
        "G. Melki and A. Cano and V. Kecman and S. Ventura",
        "Multi-target support vector regression via correlation regressor chains",
        "Information Sciences",
        2017);
  }

  @OptionMetadata(
      displayName = "chain",
      description =
          "How the targets feed one another: not at all, in random orders, or in one order by"
              + " correlation.",
      commandLineParamName = "chain",
      commandLineParamSynopsis = "-chain <name>",
      displayOrder = 1)
  public Chain getChain() {
    return chain;
  }

  public void setChain(Chain value) {
    chain = value;
  }

  @OptionMetadata(
      displayName = "targets",
      description =
          "The attributes to predict beside the class, as a range such as 5,7-last; they are never"
              + " inputs.",
      commandLineParamName = "targets",
      commandLineParamSynopsis = "-targets <range>",
      displayOrder = 2)
  public String getTargets() {
    return targets;
  }

  public void setTargets(String value) {
    targets = value;
  }

  @OptionMetadata(
      displayName = "chains",
      description = "The most orders that random chaining averages over.",
      commandLineParamName = "chains",
      commandLineParamSynopsis = "-chains <integer>",
      displayOrder = 3)
  @Range(atLeast = 1)
  public int getChains() {
    return chains;
  }

  public void setChains(int value) {
    chains = value;
  }

  @OptionMetadata(
      displayName = "c",
      description = "The weight of the loss: lower is smoother.",
      commandLineParamName = "C",
      commandLineParamSynopsis = "-C <number>",
      displayOrder = 4)
  @Range(above = 0)
  @Tuned(times = {0.0625, 0.25, 1, 4, 16, 64})
  public double getC() {
    return cost;
  }

  public void setC(double value) {
    cost = value;
  }

  @OptionMetadata(
      displayName = "epsilon",
      description = "The half width of the tube in which errors cost nothing, in scaled units.",
      commandLineParamName = "epsilon",
      commandLineParamSynopsis = "-epsilon <number>",
      displayOrder = 5)
  @Range(atLeast = 0)
  @Tuned(times = {3, 1, 0.2})
  public double getEpsilon() {
    return epsilon;
  }

  public void setEpsilon(double value) {
    epsilon = value;
  }
}
