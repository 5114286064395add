package weka.classifiers.meta;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import twinsvm.bridge.InstanceModel;
import twinsvm.bridge.TrainingSet;
import twinsvm.bridge.WrapperClassifier;
import twinsvm.bridge.meta.BaseLearner;
import twinsvm.bridge.meta.Hidden;
import twinsvm.bridge.options.Range;
import twinsvm.bridge.report.Citation;
import weka.classifiers.semisupervised.LabelSpreading;
import weka.core.AdditionalMeasureProducer;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;
import weka.core.Utils;
import weka.core.WeightedInstancesHandler;

/** Makes a semi-supervised task of labelled data, for comparing classifiers. */
public class HideLabels extends WrapperClassifier
    implements AdditionalMeasureProducer, WeightedInstancesHandler {
  private static final long serialVersionUID = 1;

  private double ratio = 0.75;
  private int numLabels;
  private boolean discard;

  public HideLabels() {
    super(new LabelSpreading());
  }

  @Override
  protected InstanceModel fit(TrainingSet data) {
    return new Hidden(BaseLearner.of(this, data), ratio, numLabels, discard, getSeed());
  }

  @Override
  public Enumeration<String> enumerateMeasures() {
    List<String> names = new ArrayList<>(Hidden.MEASURES);
    if (getClassifier() instanceof AdditionalMeasureProducer producer) {
      names.addAll(Collections.list(producer.enumerateMeasures()));
    }
    return Collections.enumeration(names.stream().distinct().toList());
  }

  @Override
  public double getMeasure(String name) {
    return model() instanceof Hidden hidden ? hidden.measure(name) : Utils.missingValue();
  }

  @Override
  protected String summary() {
    return "Hides a share of each class's training labels from the base, and measures how well the"
        + " base predicts them. Under one seed every base loses the same labels, so their"
        + " results are paired.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Citation.other(
        "L. de Oliveira Silveira",
        "Statistical analysis of semi-supervised algorithms for tabular data",
        "MSc dissertation, Universidade Estadual de Campinas",
        2024);
  }

  @OptionMetadata(
      displayName = "ratio",
      description = "The share of each class's labels to hide; every class keeps at least one.",
      commandLineParamName = "ratio",
      commandLineParamSynopsis = "-ratio <number>",
      displayOrder = 10)
  @Range(atLeast = 0, below = 1)
  public double getRatio() {
    return ratio;
  }

  public void setRatio(double value) {
    ratio = value;
  }

  @OptionMetadata(
      displayName = "numLabels",
      description =
          "The number of labels to keep, shared among the classes by their sizes; 0 leaves it to"
              + " the ratio.",
      commandLineParamName = "labels",
      commandLineParamSynopsis = "-labels <integer>",
      displayOrder = 11)
  @Range(atLeast = 0)
  public int getNumLabels() {
    return numLabels;
  }

  public void setNumLabels(int value) {
    numLabels = value;
  }

  @OptionMetadata(
      displayName = "discard",
      description = "Removes the unlabelled rows, which gives the baseline of the labels alone.",
      commandLineParamName = "discard",
      commandLineParamSynopsis = "-discard",
      commandLineParamIsFlag = true,
      displayOrder = 12)
  public boolean getDiscard() {
    return discard;
  }

  public void setDiscard(boolean value) {
    discard = value;
  }
}
