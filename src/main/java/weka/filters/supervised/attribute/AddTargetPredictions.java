package weka.filters.supervised.attribute;

import org.jspecify.annotations.NullMarked;
import twinsvm.bridge.KernelFilter;
import twinsvm.bridge.KernelScheme;
import twinsvm.bridge.options.Range;
import twinsvm.method.regression.Chain;
import weka.classifiers.svm.MultiTargetSVR;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.OptionMetadata;
import weka.core.WeightedInstancesHandler;
import weka.filters.SupervisedFilter;

/** Appends the predictions of a MultiTargetSVR that is trained on the first batch. */
@NullMarked
public class AddTargetPredictions extends KernelFilter
    implements SupervisedFilter, WeightedInstancesHandler {
  private static final long serialVersionUID = 1;

  private final MultiTargetSVR regressor = new MultiTargetSVR();

  @Override
  protected KernelScheme scheme() {
    return regressor;
  }

  @Override
  protected String summary() {
    return "Trains a MultiTargetSVR on the first batch, and appends an attribute predicted_<name>"
        + " for each target to every batch. The values in the first batch are fits to the"
        + " training rows, so they look more accurate than predictions for new rows are.";
  }

  @Override
  public boolean allowAccessToFullInputFormat() {
    return true;
  }

  @Override
  protected Instances determineOutputFormat(Instances firstBatch) throws Exception {
    Instances format = new Instances(firstBatch, 0);
    for (int target : regressor.targetAttributes(firstBatch)) {
      String name = "predicted_" + firstBatch.attribute(target).name();
      if (format.attribute(name) != null) {
        throw new IllegalArgumentException(
            "The data already has an attribute '" + name + "'. Remove or rename it first.");
      }
      format.insertAttributeAt(new Attribute(name), format.numAttributes());
    }
    regressor.buildClassifier(firstBatch);
    return format;
  }

  @Override
  protected Instances process(Instances batch) throws Exception {
    double[][] predictions = regressor.decisionValuesForInstances(batch);
    Instances output = new Instances(outputFormatPeek(), batch.size());
    for (int i = 0; i < predictions.length; i++) {
      Instance longer = batch.get(i).mergeInstance(new DenseInstance(1, predictions[i]));
      longer.setWeight(batch.get(i).weight());
      output.add(longer);
    }
    return output;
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
    return regressor.getChain();
  }

  public void setChain(Chain value) {
    regressor.setChain(value);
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
    return regressor.getTargets();
  }

  public void setTargets(String value) {
    regressor.setTargets(value);
  }

  @OptionMetadata(
      displayName = "chains",
      description = "The most orders that random chaining averages over.",
      commandLineParamName = "chains",
      commandLineParamSynopsis = "-chains <integer>",
      displayOrder = 3)
  @Range(atLeast = 1)
  public int getChains() {
    return regressor.getChains();
  }

  public void setChains(int value) {
    regressor.setChains(value);
  }

  @OptionMetadata(
      displayName = "c",
      description = "The weight of the loss: lower is smoother.",
      commandLineParamName = "C",
      commandLineParamSynopsis = "-C <number>",
      displayOrder = 4)
  @Range(above = 0)
  public double getC() {
    return regressor.getC();
  }

  public void setC(double value) {
    regressor.setC(value);
  }

  @OptionMetadata(
      displayName = "epsilon",
      description = "The half width of the tube in which errors cost nothing, in scaled units.",
      commandLineParamName = "epsilon",
      commandLineParamSynopsis = "-epsilon <number>",
      displayOrder = 5)
  @Range(atLeast = 0)
  public double getEpsilon() {
    return regressor.getEpsilon();
  }

  public void setEpsilon(double value) {
    regressor.setEpsilon(value);
  }
}
