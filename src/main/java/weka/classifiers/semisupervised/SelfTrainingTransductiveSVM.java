package weka.classifiers.semisupervised;

import org.jspecify.annotations.Nullable;
import twinsvm.bridge.FilterSelfTraining;
import twinsvm.bridge.SelfTrained;
import twinsvm.bridge.options.Range;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.OptionMetadata;
import weka.core.Utils;
import weka.filters.AllFilter;
import weka.filters.Filter;

/** ITSVM in a loop that refits a supervised filter on its own surest labels, IST-TSVM. */
public class SelfTrainingTransductiveSVM extends ImprovedTransductiveSVM {
  private static final long serialVersionUID = 1;

  private Filter filter = new AllFilter();
  private double share = 0.5;
  private int rounds = 5;
  private @Nullable SelfTrained model;

  @Override
  public void buildClassifier(Instances data) throws Exception {
    check(data);
    FilterSelfTraining loop = new FilterSelfTraining(this, ImprovedTransductiveSVM::new, filter);
    buildCalibrated(data, () -> model = loop.fit(data, share, rounds));
  }

  @Override
  public double[] decisionValues(Instance instance) throws Exception {
    return model().decisionValues(instance);
  }

  @Override
  public double[] distributionForInstance(Instance instance) throws Exception {
    return calibrated(model().distribution(instance))[0];
  }

  @Override
  public double[][] distributionsForInstances(Instances instances) throws Exception {
    return calibrated(model().distributions(instances));
  }

  @Override
  public double getMeasure(String name) {
    return model == null ? Utils.missingValue() : model.classifier().getMeasure(name);
  }

  @Override
  public String toString() {
    return model == null
        ? super.toString()
        : getClass().getSimpleName() + "\n\n" + model + calibrationText();
  }

  @Override
  protected SelfTrained selfTrained() {
    return model();
  }

  private SelfTrained model() {
    if (model == null) {
      throw untrained();
    }
    return model;
  }

  @Override
  protected String summary() {
    return "IST-TSVM: ImprovedTransductiveSVM in a loop that labels the rows it is most"
        + " confident of, and refits a supervised filter with them. With CommonSpatialPatterns"
        + " it classifies EEG trials from a few labels. Rows whose class is missing are the"
        + " unlabelled ones.";
  }

  @OptionMetadata(
      displayName = "filter",
      description =
          "The filter that each round fits afresh on the labelled rows, such as"
              + " CommonSpatialPatterns.",
      commandLineParamName = "F",
      commandLineParamSynopsis = "-F <filter>",
      displayOrder = 20)
  public Filter getFilter() {
    return filter;
  }

  public void setFilter(Filter value) {
    filter = value;
  }

  @OptionMetadata(
      displayName = "share",
      description =
          "The rows of each class that a round labels, as a share of the smallest predicted"
              + " class.",
      commandLineParamName = "share",
      commandLineParamSynopsis = "-share <number>",
      displayOrder = 21)
  @Range(above = 0, atMost = 1)
  public double getShare() {
    return share;
  }

  public void setShare(double value) {
    share = value;
  }

  @OptionMetadata(
      displayName = "rounds",
      description = "The most rounds of self-training.",
      commandLineParamName = "rounds",
      commandLineParamSynopsis = "-rounds <integer>",
      displayOrder = 22)
  @Range(atLeast = 1)
  public int getRounds() {
    return rounds;
  }

  public void setRounds(int value) {
    rounds = value;
  }
}
