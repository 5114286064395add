package weka.attributeSelection;

import java.util.List;
import org.jspecify.annotations.Nullable;
import twinsvm.bridge.AttributeShares;
import twinsvm.bridge.StrictEvaluator;
import twinsvm.bridge.options.Range;
import twinsvm.bridge.report.Citation;
import twinsvm.data.Scaling;
import twinsvm.math.Vectors;
import twinsvm.method.svm.FeatureWeighting;
import weka.core.Capabilities;
import weka.core.Capabilities.Capability;
import weka.core.Instances;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;
import weka.core.WeightedInstancesHandler;

/** Rates each attribute by its share in a linear feature-weighting SVM. */
public class SVMFeatureWeightEval extends StrictEvaluator
    implements AttributeEvaluator, WeightedInstancesHandler {
  private static final long serialVersionUID = 1;

  private double cost = 0.1;
  private Scaling scaling = Scaling.STANDARDISE;
  private @Nullable AttributeShares merits;

  @Override
  public void buildEvaluator(Instances data) throws Exception {
    check(data);
    merits =
        AttributeShares.fit(
            getClass().getSimpleName(), data, scaling, new FeatureWeighting(cost, 0));
  }

  /** The attribute's share, from 0 to 1. One that is left out gets exactly 0. */
  @Override
  public double evaluateAttribute(int attribute) throws Exception {
    if (merits == null) {
      throw new IllegalStateException(
          "SVMFeatureWeightEval has no merits yet. Call buildEvaluator first.");
    }
    return merits.shares()[attribute];
  }

  @Override
  public Capabilities getCapabilities() {
    Capabilities capabilities = super.getCapabilities();
    capabilities.disableAll();
    List.of(
            Capability.NUMERIC_ATTRIBUTES,
            Capability.DATE_ATTRIBUTES,
            Capability.NOMINAL_ATTRIBUTES,
            Capability.MISSING_VALUES,
            Capability.NOMINAL_CLASS,
            Capability.UNARY_CLASS,
            Capability.MISSING_CLASS_VALUES)
        .forEach(capabilities::enable);
    return capabilities;
  }

  @Override
  public String toString() {
    if (merits == null) {
      return "\tSVMFeatureWeightEval: not built yet.\n";
    }
    StringBuilder text = new StringBuilder("\tShares in a feature-weighting SVM, which keeps ");
    text.append(Vectors.nonZero(merits.shares()).length)
        .append(" of ")
        .append(merits.shares().length - 1)
        .append(" attributes\n");
    merits.warnings().forEach(warning -> text.append("\tWARNING: ").append(warning).append('\n'));
    return text.toString();
  }

  @Override
  protected String summary() {
    return "Rates each attribute by its share in a linear FeatureWeightingSVM. The shares sum to 1,"
        + " and an attribute that the SVM leaves out gets exactly 0, so Ranker with a"
        + " threshold of 0 returns the selected set. It judges attributes together, and sees"
        + " only linear effects.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Citation.article(
        "M. H. Nguyen and F. de la Torre",
        "Optimal feature selection for support vector machines",
        "Pattern Recognition",
        2010);
  }

  @OptionMetadata(
      displayName = "c",
      description =
          "The weight of the loss: lower keeps fewer features, and about 50 over the number of rows"
              + " selects well.",
      commandLineParamName = "C",
      commandLineParamSynopsis = "-C <number>",
      displayOrder = 1)
  @Range(above = 0)
  public double getC() {
    return cost;
  }

  public void setC(double value) {
    cost = value;
  }

  @OptionMetadata(
      displayName = "scaling",
      description = "How numeric attributes are scaled, which affects only rounding.",
      commandLineParamName = "N",
      commandLineParamSynopsis = "-N <0|1|2|auto>",
      displayOrder = 10)
  public Scaling getScaling() {
    return scaling;
  }

  public void setScaling(Scaling value) {
    scaling = value;
  }
}
