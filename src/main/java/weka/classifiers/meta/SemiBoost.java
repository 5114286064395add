package weka.classifiers.meta;

import twinsvm.bridge.BoostingClassifier;
import twinsvm.bridge.InstanceModel;
import twinsvm.bridge.LabelGraphClassifier;
import twinsvm.bridge.TrainingSet;
import twinsvm.bridge.meta.BaseLearner;
import twinsvm.bridge.meta.SimilarityBoosting;
import twinsvm.bridge.options.Range;
import twinsvm.bridge.options.Tuned;
import twinsvm.bridge.report.Citation;
import twinsvm.method.semi.HeatGraph;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;

/** SemiBoost, which boosts a classifier towards agreement between similar rows. */
public class SemiBoost extends BoostingClassifier {
  private static final long serialVersionUID = 1;

  private double share = 0.1;
  private int neighbours = 10;
  private double sigma;

  @Override
  protected InstanceModel fit(TrainingSet data) {
    return new SimilarityBoosting(
            share, getIterations(), new HeatGraph.Plan(neighbours, sigma), getSeed())
        .fit(BaseLearner.of(this, data));
  }

  @Override
  protected String summary() {
    return "Boosts the base towards giving similar rows the same class. Each member learns from the"
        + " labels, and from the unlabelled rows whose neighbours most contradict the vote"
        + " so far. Rows whose class is missing are the unlabelled ones.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Citation.article(
        "P. K. Mallapragada and R. Jin and A. K. Jain and Y. Liu",
        "SemiBoost: boosting for semi-supervised learning",
        "IEEE Transactions on Pattern Analysis and Machine Intelligence",
        2009);
  }

  @OptionMetadata(
      displayName = "share",
      description = "The share of the unlabelled rows that each member learns from.",
      commandLineParamName = "share",
      commandLineParamSynopsis = "-share <number>",
      displayOrder = 11)
  @Range(above = 0, atMost = 1)
  @Tuned(times = {0.5, 1, 2})
  public double getShare() {
    return share;
  }

  public void setShare(double value) {
    share = value;
  }

  @OptionMetadata(
      displayName = "neighbours",
      description = LabelGraphClassifier.NEIGHBOURS,
      commandLineParamName = "neighbours",
      commandLineParamSynopsis = "-neighbours <integer>",
      displayOrder = 20)
  @Range(atLeast = 0)
  public int getNeighbours() {
    return neighbours;
  }

  public void setNeighbours(int value) {
    neighbours = value;
  }

  @OptionMetadata(
      displayName = "sigma",
      description = LabelGraphClassifier.SIGMA,
      commandLineParamName = "sigma",
      commandLineParamSynopsis = "-sigma <number>",
      displayOrder = 21)
  @Range(atLeast = 0)
  public double getSigma() {
    return sigma;
  }

  public void setSigma(double value) {
    sigma = value;
  }
}
