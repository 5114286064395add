package weka.attributeSelection;

import org.jspecify.annotations.Nullable;
import twinsvm.bridge.StrictEvaluator;
import twinsvm.bridge.inputs.Weights;
import twinsvm.bridge.options.Range;
import twinsvm.bridge.ranking.AttributeRanking;
import twinsvm.bridge.report.Citation;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.classifiers.twin.AutoTwinSVM;
import weka.core.Capabilities;
import weka.core.Instances;
import weka.core.OptionMetadata;
import weka.core.Randomizable;
import weka.core.TechnicalInformation;
import weka.core.WeightedInstancesHandler;

/** Rates each attribute by how much the predictions of a trained model depend on it. */
public class TwinSVMAttributeEval extends StrictEvaluator
    implements AttributeEvaluator, Randomizable, WeightedInstancesHandler {
  private static final long serialVersionUID = 1;

  private Classifier classifier = new AutoTwinSVM();
  private int pairs;
  private int seed = 1;
  private double @Nullable [] shares;
  private int unmeasured;

  @Override
  public void buildEvaluator(Instances data) throws Exception {
    check(data);
    Classifier model = AbstractClassifier.makeCopy(classifier);
    model.buildClassifier(Weights.suited(model, data, seed));
    AttributeRanking ranking =
        pairs == 0
            ? AttributeRanking.of(model, data, attribute -> true, seed)
            : AttributeRanking.ofAll(model, data, pairs, seed);
    double[] found = new double[data.numAttributes()];
    ranking.attributes().forEach(attribute -> found[attribute.index()] = attribute.share());
    shares = found;
    unmeasured = ranking.unmeasured();
  }

  /** The attribute's share, from 0 to 1. One that the model does not read gets exactly 0. */
  @Override
  public double evaluateAttribute(int attribute) throws Exception {
    if (shares == null) {
      throw new IllegalStateException(
          "TwinSVMAttributeEval has no merits yet. Call buildEvaluator first.");
    }
    return shares[attribute];
  }

  @Override
  public Capabilities getCapabilities() {
    Capabilities capabilities = classifier.getCapabilities();
    capabilities.enableAllAttributeDependencies();
    capabilities.enableAllClassDependencies();
    capabilities.setOwner(this);
    return capabilities;
  }

  @Override
  public String toString() {
    if (shares == null) {
      return "\tTwinSVMAttributeEval: not built yet.\n";
    }
    return "\tHow much the predictions of "
        + classifier.getClass().getSimpleName()
        + " depend\n\ton each attribute, as shares that sum to 1\n"
        + (unmeasured == 0
            ? ""
            : "\tThe "
                + unmeasured
                + " attributes least correlated with them were not\n"
                + "\tmeasured, and get 0. Set -pairs to measure all.\n");
  }

  @Override
  protected String summary() {
    return "Trains a model, AutoTwinSVM by default, and rates each attribute by how far the"
        + " predictions move when it takes its value from another row (permutation"
        + " importance). The merits sum to 1. It judges attributes together, sees nonlinear"
        + " effects, and takes a nominal or a numeric class.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Citation.article("L. Breiman", "Random forests", "Machine Learning", 2001);
  }

  @OptionMetadata(
      displayName = "classifier",
      description = "The classifier or regressor to train, with its options after --.",
      commandLineParamName = "W",
      commandLineParamSynopsis = "-W <classifier>",
      displayOrder = 1)
  public Classifier getClassifier() {
    return classifier;
  }

  public void setClassifier(Classifier value) {
    classifier = value;
  }

  @OptionMetadata(
      displayName = "pairs",
      description =
          "The pairs of rows on which each attribute is measured: 0 gives the quick ranking of a"
              + " tuner's text.",
      commandLineParamName = "pairs",
      commandLineParamSynopsis = "-pairs <integer>",
      displayOrder = 2)
  @Range(atLeast = 0, atMost = 100_000)
  public int getPairs() {
    return pairs;
  }

  public void setPairs(int value) {
    pairs = value;
  }

  @OptionMetadata(
      displayName = "seed",
      description = "The seed that draws the pairs of rows.",
      commandLineParamName = "S",
      commandLineParamSynopsis = "-S <integer>",
      displayOrder = 3)
  @Override
  public int getSeed() {
    return seed;
  }

  @Override
  public void setSeed(int value) {
    seed = value;
  }
}
