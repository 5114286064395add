package twinsvm.bridge;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import twinsvm.bridge.checks.HeaderCheck;
import twinsvm.bridge.inputs.Exclusion;
import twinsvm.bridge.inputs.Weights;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.classifiers.rules.ZeroR;
import weka.core.Capabilities;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;
import weka.core.TechnicalInformationHandler;
import weka.core.Utils;
import weka.core.WeightedInstancesHandler;

/**
 * A classifier from outside the package, in the form in which a tuner handles our own. Its
 * probabilities are left as they are.
 */
public final class ForeignScheme extends StrictClassifier implements WeightedInstancesHandler {
  private static final long serialVersionUID = 1;

  private Classifier classifier = new ZeroR();
  private @Nullable Trained trained;

  private record Trained(Classifier model, Instances header, boolean[] inputs)
      implements Serializable {
    private static final long serialVersionUID = 1;
  }

  @Override
  public void buildClassifier(Instances data) throws Exception {
    boolean[] inputs = inputs(data);
    Classifier model = Exclusion.before(AbstractClassifier.makeCopy(classifier), getExcluded());
    // Some classifiers change the rows that they are given, and other fits share these.
    model.buildClassifier(new Instances(Weights.suited(model, data, 1)));
    trained = new Trained(model, data.stringFreeStructure(), inputs);
  }

  /** The trained classifier, behind a filter if attributes are excluded. */
  public Classifier model() {
    return trained().model;
  }

  /** Most of Weka's classifiers pass each row through filters, which take one thread at a time. */
  @Override
  public synchronized double[] distributionForInstance(Instance instance) throws Exception {
    Trained now = trained();
    HeaderCheck.require(
        now.header, a -> now.inputs[a] && !now.header.attribute(a).isString(), instance);
    return now.model.distributionForInstance(instance);
  }

  /** The probabilities, since Weka's classifiers tell no other scores. */
  @Override
  public double[] decisionValues(Instance instance) throws Exception {
    return distributionForInstance(instance);
  }

  @Override
  Classifier named() {
    return classifier;
  }

  /** What trains the same model without a tuner. */
  String commandLine() {
    return Utils.toCommandLine(Exclusion.before(classifier, getExcluded()));
  }

  private Trained trained() {
    if (trained == null) {
      throw untrained();
    }
    return trained;
  }

  @Override
  public Capabilities getCapabilities() {
    return classifier.getCapabilities();
  }

  @Override
  protected String summary() {
    return "Lets AutoTune tune a classifier from outside the package.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return classifier instanceof TechnicalInformationHandler cited
        ? cited.getTechnicalInformation()
        : new TechnicalInformation(TechnicalInformation.Type.MISC);
  }

  @Override
  public String toString() {
    return (trained == null ? classifier : trained.model).toString();
  }

  @OptionMetadata(
      displayName = "classifier",
      description = "The classifier, with its options after --.",
      commandLineParamName = "W",
      commandLineParamSynopsis = "-W <classifier>",
      displayOrder = 1)
  public Classifier getClassifier() {
    return classifier;
  }

  public void setClassifier(Classifier value) {
    classifier = value;
  }
}
