package weka.classifiers.meta;

import twinsvm.bridge.BoostingClassifier;
import twinsvm.bridge.InstanceModel;
import twinsvm.bridge.TrainingSet;
import twinsvm.bridge.meta.BaseLearner;
import twinsvm.bridge.meta.PseudoLabelBoosting;
import twinsvm.bridge.options.Range;
import twinsvm.bridge.options.Tuned;
import twinsvm.bridge.report.Citation;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;

/** ASSEMBLE, AdaBoost with labels of its own for the unlabelled rows. */
public class Assemble extends BoostingClassifier {
  private static final long serialVersionUID = 1;

  private double beta = 0.9;

  @Override
  protected InstanceModel fit(TrainingSet data) {
    return new PseudoLabelBoosting(beta, getIterations(), getSeed())
        .fit(BaseLearner.of(this, data));
  }

  @Override
  protected String summary() {
    return "ASSEMBLE: boosts the base on labelled and unlabelled rows. An unlabelled row starts"
        + " with the class of its nearest labelled row, and then takes that of the vote so far."
        + " Rows whose class is missing are the unlabelled ones.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Citation.inProceedings(
        "K. P. Bennett and A. Demiriz and R. Maclin",
        "Exploiting unlabeled data in ensemble methods",
        "ACM SIGKDD International Conference on Knowledge Discovery and Data Mining",
        2002);
  }

  @OptionMetadata(
      displayName = "beta",
      description = "The labelled rows' share of the weight in the first round.",
      commandLineParamName = "beta",
      commandLineParamSynopsis = "-beta <number>",
      displayOrder = 11)
  @Range(above = 0, atMost = 1)
  @Tuned(values = {1, 0.9, 0.6})
  public double getBeta() {
    return beta;
  }

  public void setBeta(double value) {
    beta = value;
  }
}
