package weka.classifiers.twin;

import twinsvm.bridge.TwinClassifier;
import twinsvm.bridge.options.Range;
import twinsvm.bridge.options.Tuned;
import twinsvm.bridge.report.Citation;
import twinsvm.method.BinaryMethod;
import twinsvm.method.twin.Nonparallel;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;
import weka.core.WeightedInstancesHandler;

/** The nonparallel support vector machine, NPSVM. */
public class NonparallelSVM extends TwinClassifier implements WeightedInstancesHandler {
  private static final long serialVersionUID = 1;

  private double epsilon = 0.1;

  public NonparallelSVM() {
    super(1, 1);
  }

  @Override
  protected BinaryMethod method() {
    return new Nonparallel(costs(), epsilon, norm());
  }

  @Override
  protected String summary() {
    return "NPSVM: a twin SVM whose planes keep their own class within an epsilon tube. Rows inside"
        + " the tube are not support vectors, so a kernel model is sparse.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Citation.article(
        "Y. Tian and Z. Qi and X. Ju and Y. Shi and X. Liu",
        "Nonparallel support vector machines for pattern classification",
        "IEEE Transactions on Cybernetics",
        2014);
  }

  @OptionMetadata(
      displayName = "epsilon",
      description =
          "Half the width of the tube in which a plane's own class has no loss: higher keeps fewer"
              + " rows.",
      commandLineParamName = "epsilon",
      commandLineParamSynopsis = "-epsilon <number>",
      displayOrder = 10)
  @Range(atLeast = 0, below = 1)
  @Tuned(values = {0.3, 0.1, 0.02})
  public double getEpsilon() {
    return epsilon;
  }

  public void setEpsilon(double value) {
    epsilon = value;
  }
}
