package twinsvm.bridge;

import java.util.Arrays;
import java.util.List;
import weka.classifiers.Classifier;
import weka.classifiers.functions.Logistic;
import weka.core.Capabilities;
import weka.core.Capabilities.Capability;
import weka.core.Instances;
import weka.core.OptionMetadata;
import weka.core.UnsupportedAttributeTypeException;

/** A classifier of partly labelled data that trains copies of any Weka classifier. */
public abstract class WrapperClassifier extends FewLabelsClassifier {
  private static final long serialVersionUID = 1;

  private Classifier classifier;

  protected WrapperClassifier() {
    Logistic logistic = new Logistic();
    // At Weka's own ridge of 1e-8, a few labels make it sure of everything.
    logistic.setRidge(0.5);
    classifier = logistic;
  }

  protected WrapperClassifier(Classifier base) {
    classifier = base;
  }

  @Override
  boolean readsRows() {
    return false;
  }

  /** The base gets the strings, and may take them. */
  @Override
  final boolean[] textInputs(Instances data) {
    boolean[] text = new boolean[data.numAttributes()];
    Arrays.fill(text, !readsRows());
    return text;
  }

  /** Weka's own refusal of a class would name the wrapper, although the base is the cause. */
  @Override
  public void buildClassifier(Instances data) throws Exception {
    if (!getDoNotCheckCapabilities()
        && data.classIndex() >= 0
        && data.numClasses() > 1
        && !classifier.getCapabilities().test(data.classAttribute(), true)) {
      throw new UnsupportedAttributeTypeException(
          "The base classifier (-W) %s cannot handle a class of %d labels. Choose another."
              .formatted(classifier.getClass().getSimpleName(), data.numClasses()));
    }
    super.buildClassifier(data);
  }

  /** The data that the base takes, and that the encoding takes if it is used. */
  @Override
  public Capabilities getCapabilities() {
    Capabilities own = super.getCapabilities();
    Capabilities encoded = super.getCapabilities();
    Capabilities ofBase = classifier.getCapabilities();
    for (Capability kind : Capability.values()) {
      if (kind.isAttributeCapability() && !ofBase.handles(kind)) {
        own.disable(kind);
      } else if (kind.isAttributeCapability() && (!readsRows() || encoded.handles(kind))) {
        own.enable(kind);
      }
    }
    for (Capability need :
        List.of(Capability.MISSING_VALUES, Capability.NOMINAL_CLASS, Capability.BINARY_CLASS)) {
      if (!ofBase.handles(need)) {
        own.disable(need);
      }
      own.enableDependency(need);
    }
    // Attributes that -exclude keeps from the base may hold anything.
    if (allowsStrings()) {
      own.enable(Capability.MISSING_VALUES);
      own.enable(Capability.STRING_ATTRIBUTES);
    }
    // A dependency keeps the scheme on offer in Weka's choosers, since another base may fit.
    own.enableAllAttributeDependencies();
    return own;
  }

  @OptionMetadata(
      displayName = "classifier",
      description = "The base classifier, whose own options follow the divider --.",
      commandLineParamName = "W",
      commandLineParamSynopsis = "-W <classifier>",
      displayOrder = 90)
  public Classifier getClassifier() {
    return classifier;
  }

  public void setClassifier(Classifier value) {
    classifier = value;
  }
}
