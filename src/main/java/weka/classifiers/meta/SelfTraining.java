package weka.classifiers.meta;

import twinsvm.bridge.InstanceModel;
import twinsvm.bridge.TrainingSet;
import twinsvm.bridge.WrapperClassifier;
import twinsvm.bridge.meta.BaseLearner;
import twinsvm.bridge.meta.SelfLabelling;
import twinsvm.bridge.options.Range;
import twinsvm.bridge.options.Tuned;
import twinsvm.bridge.report.Citation;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;
import weka.core.WeightedInstancesHandler;
import weka.gui.ProgrammaticProperty;

/** Self-training round any classifier. */
public class SelfTraining extends WrapperClassifier implements WeightedInstancesHandler {
  private static final long serialVersionUID = 1;

  private double tau = 0.75;
  private int iterations = 10;

  @Override
  protected InstanceModel fit(TrainingSet data) {
    return new SelfLabelling(tau, iterations).fit(BaseLearner.of(this, data));
  }

  @Override
  protected String summary() {
    return "Trains the base on the labels, and then again with the unlabelled rows that it is sure"
        + " of. A base whose probabilities are only 0 or 1, such as plain SMO, takes all of"
        + " them at once. Rows whose class is missing are the unlabelled ones.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Citation.inProceedings(
        "D. Yarowsky",
        "Unsupervised word sense disambiguation rivaling supervised methods",
        "Annual Meeting of the Association for Computational Linguistics",
        1995);
  }

  @OptionMetadata(
      displayName = "tau",
      description =
          "The probability from which a row is labelled; a base that gives only 0 or 1, such as"
              + " plain SMO, labels all rows at once.",
      commandLineParamName = "tau",
      commandLineParamSynopsis = "-tau <number>",
      displayOrder = 10)
  @Range(above = 0, atMost = 1)
  @Tuned(values = {0.99, 0.9, 0.75, 0.6})
  public double getTau() {
    return tau;
  }

  public void setTau(double value) {
    tau = value;
  }

  @OptionMetadata(
      displayName = "iterations",
      description = "The most times that the base is trained again.",
      commandLineParamName = "iterations",
      commandLineParamSynopsis = "-iterations <integer>",
      displayOrder = 11)
  @Range(atLeast = 0)
  public int getIterations() {
    return iterations;
  }

  public void setIterations(int value) {
    iterations = value;
  }

  @ProgrammaticProperty
  @Override
  public int getSeed() {
    return super.getSeed();
  }
}
