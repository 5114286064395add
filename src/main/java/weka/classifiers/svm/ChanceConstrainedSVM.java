package weka.classifiers.svm;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import twinsvm.bridge.KernelClassifier;
import twinsvm.bridge.TrainingSet;
import twinsvm.bridge.options.AttributeOption;
import twinsvm.bridge.options.Range;
import twinsvm.bridge.options.Tuned;
import twinsvm.bridge.report.Citation;
import twinsvm.method.BinaryMethod;
import twinsvm.method.robust.ChanceConstrained;
import weka.core.Attribute;
import weka.core.Capabilities;
import weka.core.Capabilities.Capability;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;
import weka.core.UnsupportedAttributeTypeException;

/** The distributionally robust chance-constrained SVM, DRCKSVM. */
public class ChanceConstrainedSVM extends KernelClassifier {
  private static final long serialVersionUID = 1;

  private double cost = 10;
  private double epsilon = 0.7;
  private int group;
  private int clusters = 8;

  @Override
  protected boolean measuresAttributes() {
    return group == 0;
  }

  @Override
  protected BinaryMethod method() {
    return new ChanceConstrained(cost, epsilon, clusters, null);
  }

  /** A group is a distinct pair of value and class. A row without a value is one by itself. */
  @Override
  protected BinaryMethod method(TrainingSet data) {
    if (group == 0) {
      return method();
    }
    Map<List<Double>, Integer> firstRows = new HashMap<>();
    int[] numbers = new int[data.instances().size()];
    for (int i = 0; i < numbers.length; i++) {
      Instance row = data.instances().get(i);
      List<Double> key = List.of(row.value(group - 1) + 0.0, row.classValue()); // -0 is 0
      numbers[i] = row.isMissing(group - 1) ? i : firstRows.merge(key, i, Math::min);
    }
    String name = data.encoding().header().attribute(group - 1).name();
    data.work()
        .log()
        .note(
            "Groups by attribute '"
                + name
                + "' and class: "
                + Arrays.stream(numbers).distinct().count()
                + ".");
    return new ChanceConstrained(cost, epsilon, clusters, numbers);
  }

  @Override
  protected int groupAttribute() {
    return group - 1;
  }

  @Override
  public Capabilities getCapabilities() {
    Capabilities capabilities = super.getCapabilities();
    if (group > 0) {
      capabilities.enable(Capability.STRING_ATTRIBUTES);
    }
    return capabilities;
  }

  @Override
  public void buildClassifier(Instances data) throws Exception {
    if (group > 0) {
      Attribute named = AttributeOption.find("-group", group, data);
      for (Attribute attribute : Collections.list(data.enumerateAttributes())) {
        if (attribute.isString() && attribute.index() != named.index()) {
          throw new UnsupportedAttributeTypeException(
              "Attribute '"
                  + attribute.name()
                  + "' holds text, which only the -group attribute may. Remove it, or apply"
                  + " StringToWordVector or StringToNominal.");
        }
      }
    }
    super.buildClassifier(data);
  }

  @Override
  protected String summary() {
    return "DRCKSVM: a support vector machine for repeated measurements. Each group of rows"
        + " stands for one uncertain input, which must clear the margin with a given probability"
        + " under every distribution that has the group's mean and covariance. Without given"
        + " groups it clusters each class.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Citation.article(
        "F. Lin and S.-C. Fang and X. Fang and Z. Gao",
        "Distributionally robust chance-constrained kernel-based support vector machine",
        "Computers and Operations Research",
        2024);
  }

  @OptionMetadata(
      displayName = "c",
      description = "The weight of each group's loss: lower is smoother.",
      commandLineParamName = "C",
      commandLineParamSynopsis = "-C <number>",
      displayOrder = 1)
  @Range(above = 0)
  @Tuned(times = {0.01, 0.1, 1, 10})
  public double getC() {
    return cost;
  }

  public void setC(double value) {
    cost = value;
  }

  @OptionMetadata(
      displayName = "epsilon",
      description =
          "The probability with which a group may violate the margin; 1 ignores its spread.",
      commandLineParamName = "epsilon",
      commandLineParamSynopsis = "-epsilon <number>",
      displayOrder = 10)
  @Range(above = 0, atMost = 1)
  @Tuned(values = {0.5, 0.7, 0.9})
  public double getEpsilon() {
    return epsilon;
  }

  public void setEpsilon(double value) {
    epsilon = value;
  }

  @OptionMetadata(
      displayName = "group",
      description =
          "The number, from 1, of the attribute that names each row's group and is no input; 0"
              + " clusters the rows.",
      commandLineParamName = "group",
      commandLineParamSynopsis = "-group <integer>",
      displayOrder = 11)
  @Range(atLeast = 0)
  public int getGroup() {
    return group;
  }

  public void setGroup(int value) {
    group = value;
  }

  @OptionMetadata(
      displayName = "clusters",
      description =
          "The clusters of both classes together when no groups are given, at most one for ten"
              + " rows.",
      commandLineParamName = "clusters",
      commandLineParamSynopsis = "-clusters <integer>",
      displayOrder = 12)
  @Range(atLeast = 2)
  public int getClusters() {
    return clusters;
  }

  public void setClusters(int value) {
    clusters = value;
  }
}
