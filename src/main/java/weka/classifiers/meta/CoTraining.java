package weka.classifiers.meta;

import twinsvm.bridge.InstanceModel;
import twinsvm.bridge.TrainingSet;
import twinsvm.bridge.WrapperClassifier;
import twinsvm.bridge.meta.BaseLearner;
import twinsvm.bridge.meta.TwoViews;
import twinsvm.bridge.options.AttributeRange;
import twinsvm.bridge.options.Range;
import twinsvm.bridge.options.Tuned;
import twinsvm.bridge.report.Citation;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;

/** Co-training on two views of the attributes. */
public class CoTraining extends WrapperClassifier {
  private static final long serialVersionUID = 1;

  private String view = "";
  private int pool = 75;
  private int growth = 4;
  private int iterations = 30;

  @Override
  protected InstanceModel fit(TrainingSet data) {
    return new TwoViews(view, pool, growth, iterations, getSeed()).fit(BaseLearner.of(this, data));
  }

  @Override
  protected void checkOptions() {
    AttributeRange.check("-view", view);
  }

  @Override
  protected String summary() {
    return "Trains two copies of the base on different attributes, and lets each label rows for the"
        + " other. Use it where either set of attributes can tell the class alone. Rows"
        + " whose class is missing are the unlabelled ones.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Citation.inProceedings(
        "A. Blum and T. Mitchell",
        "Combining labeled and unlabeled data with co-training",
        "Conference on Computational Learning Theory",
        1998);
  }

  @OptionMetadata(
      displayName = "view",
      description = "The attributes of the first view, such as 1-5; without it, a random half.",
      commandLineParamName = "view",
      commandLineParamSynopsis = "-view <range>",
      displayOrder = 10)
  public String getView() {
    return view;
  }

  public void setView(String value) {
    view = value;
  }

  @OptionMetadata(
      displayName = "pool",
      description = "How many unlabelled rows a member chooses from.",
      commandLineParamName = "pool",
      commandLineParamSynopsis = "-pool <integer>",
      displayOrder = 11)
  @Range(atLeast = 1)
  public int getPool() {
    return pool;
  }

  public void setPool(int value) {
    pool = value;
  }

  @OptionMetadata(
      displayName = "growth",
      description =
          "How many rows each member labels in a round, split by the classes' shares, with at least"
              + " one for each.",
      commandLineParamName = "growth",
      commandLineParamSynopsis = "-growth <integer>",
      displayOrder = 12)
  @Range(atLeast = 1)
  public int getGrowth() {
    return growth;
  }

  public void setGrowth(int value) {
    growth = value;
  }

  @OptionMetadata(
      displayName = "iterations",
      description = "The most rounds of labelling.",
      commandLineParamName = "iterations",
      commandLineParamSynopsis = "-iterations <integer>",
      displayOrder = 13)
  @Range(atLeast = 0)
  @Tuned(times = {0.25, 0.5, 1, 2})
  public int getIterations() {
    return iterations;
  }

  public void setIterations(int value) {
    iterations = value;
  }
}
