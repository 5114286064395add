package twinsvm.bridge;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import twinsvm.bridge.checks.DataCheck;
import twinsvm.data.Bags;
import twinsvm.method.bag.BagMethod;
import twinsvm.method.bag.Positive;
import twinsvm.selection.BagModel;
import twinsvm.selection.BagModel.Side;
import twinsvm.selection.cells.CellPlan;
import twinsvm.solver.dispatch.Workspace;
import weka.core.Attribute;
import weka.core.Capabilities;
import weka.core.Capabilities.Capability;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.MultiInstanceCapabilitiesHandler;
import weka.core.OptionMetadata;
import weka.core.UnsupportedAttributeTypeException;
import weka.gui.ProgrammaticProperty;

/**
 * A classifier of Weka's multi-instance data, made from a method for two classes of bags. The rows
 * inside the bags are encoded as ordinary rows are. Weights are ignored.
 */
public abstract class BagClassifier extends CalibratedScheme
    implements MultiInstanceCapabilitiesHandler {
  private static final long serialVersionUID = 1;

  /** The index of the relational attribute. */
  private static final int BAG = 1;

  private Positive positive = Positive.LAST;
  private @Nullable Trained trained;

  private record Trained(Fitted fitted, Attribute classes, BagModel model) implements Serializable {
    private static final long serialVersionUID = 1;
  }

  /** The method with the current options, which have been checked. */
  protected abstract BagMethod method();

  @Override
  public Capabilities getCapabilities() {
    Capabilities capabilities = super.getCapabilities();
    capabilities.disable(Capability.NUMERIC_ATTRIBUTES);
    capabilities.disable(Capability.DATE_ATTRIBUTES);
    capabilities.enable(Capability.RELATIONAL_ATTRIBUTES);
    capabilities.enable(Capability.ONLY_MULTIINSTANCE);
    capabilities.enable(Capability.NOMINAL_CLASS);
    capabilities.enable(Capability.UNARY_CLASS);
    return capabilities;
  }

  @Override
  public Capabilities getMultiInstanceCapabilities() {
    Capabilities capabilities = super.getCapabilities();
    capabilities.enable(Capability.NO_CLASS);
    capabilities.setMinimumNumberInstances(0);
    return capabilities;
  }

  @Override
  public void buildClassifier(Instances given) throws Exception {
    requireBags(given);
    if (allowsStrings()) {
      throw new IllegalArgumentException(
          "Options -exclude and -text do not apply to bags. Drop them, and filter the attributes"
              + " before making the bags.");
    }
    // Files may carry a bag's size as its weight, which Weka's check would refuse.
    Instances data = new Instances(given);
    data.forEach(bag -> bag.setWeight(1));
    check(data);
    buildCalibrated(data, () -> build(data));
  }

  /** The bag's id, which a tuner may group by, is no input in any case. */
  @Override
  final void alsoExclude(String range) {
    super.alsoExclude(range.equals("1") ? "" : range);
  }

  private void build(Instances data) throws Exception {
    List<Instance> bags =
        data.stream().filter(bag -> !bag.classIsMissing() && !rows(bag).isEmpty()).toList();
    if (bags.isEmpty()) {
      throw new IllegalArgumentException(
          "Not enough training instances: each of the "
              + data.size()
              + " bags is empty or has no class. Give some bags rows and a class.");
    }
    Instances flat = new Instances(data.attribute(BAG).relation(), 0);
    flat.setClassIndex(-1);
    int[] starts = new int[bags.size() + 1];
    for (int b = 0; b < bags.size(); b++) {
      flat.addAll(rows(bags.get(b)));
      starts[b + 1] = flat.size();
    }
    flat.forEach(row -> row.setWeight(1));
    DataCheck.require(getMultiInstanceCapabilities(), flat);
    int[] labels = bags.stream().mapToInt(bag -> (int) bag.classValue()).toArray();
    trained =
        trainChecked(
            flat,
            Training.Use.of(flat, false, false),
            training ->
                fit(new Bags(training.rows(), starts), labels, data.classAttribute(), training));
  }

  private static void requireBags(Instances data) throws UnsupportedAttributeTypeException {
    if (data.numAttributes() != 3
        || !data.attribute(BAG).isRelationValued()
        || data.classIndex() != 2) {
      throw new UnsupportedAttributeTypeException(
          "This scheme needs multi-instance data: a nominal bag id, a relational attribute with the"
              + " bag's rows, and then the class. Group flat rows into bags first, as the filter"
              + " PropositionalToMultiInstance of the package multiInstanceFilters does.");
    }
  }

  private Trained fit(Bags bags, int[] labels, Attribute classes, Training training) {
    Workspace work = training.work();
    work.log().note("Training bags: " + bags.size());
    // The problems have a row per bag, so the bags decide what is small enough to solve exactly.
    Workspace byBag = new Workspace(work.settings(), bags.size(), work.workers(), work::progress);
    BagModel model = BagModel.fit(bags, labels, classes.numValues(), positive, method(), byBag);
    work.log().add(byBag.log().report());
    return new Trained(Fitted.of(training), classes, model);
  }

  /**
   * With two classes, the bag's score g, signed so that a positive value favours the first class.
   * With more, each class's g, whose largest is the predicted class.
   */
  @Override
  public double[] decisionValues(Instance bag) throws Exception {
    Trained now = trained();
    return now.model.decisionValues(values(now, List.of(bag)).get(0));
  }

  /**
   * The index, within the bag, of the row that gives it its score and so explains the prediction.
   * It is -1 for an empty bag, or if training saw one class only.
   */
  public int representative(Instance bag) throws Exception {
    Trained now = trained();
    return now.model.representative(values(now, List.of(bag)).get(0));
  }

  @Override
  public double[] distributionForInstance(Instance bag) throws Exception {
    Trained now = trained();
    return calibrated(now.model.distribution(values(now, List.of(bag)).get(0)))[0];
  }

  @Override
  public double[][] distributionsForInstances(Instances bags) throws Exception {
    Trained now = trained();
    return calibrated(
        values(now, bags).stream().map(now.model::distribution).toArray(double[][]::new));
  }

  /** The planes' values, by bag and then by row. */
  private List<List<double[]>> values(Trained now, List<Instance> bags)
      throws InterruptedException {
    List<Instance> flat = bags.stream().flatMap(bag -> rows(bag).stream()).toList();
    List<double[]> values =
        Arrays.asList(now.fitted.predict(flat, getNumExecutionSlots(), now.model::values));
    values.forEach(Fitted::requireFinite);
    List<List<double[]>> byBag = new ArrayList<>();
    int start = 0;
    for (Instance bag : bags) {
      int end = start + rows(bag).size();
      byBag.add(values.subList(start, end));
      start = end;
    }
    return byBag;
  }

  private static List<Instance> rows(Instance bag) {
    if (bag.numAttributes() <= BAG || !bag.attribute(BAG).isRelationValued()) {
      throw new IllegalArgumentException(
          "This row is not a bag. Give it the attributes of the multi-instance training data.");
    }
    return bag.isMissing(BAG) ? List.of() : bag.relationalValue(BAG);
  }

  @Override
  public String toString() {
    String name = getClass().getSimpleName();
    Trained now = trained;
    if (now == null) {
      return name + ": no model built yet.";
    }
    ModelText text = new ModelText(name, now.fitted, rowsKept(), getNumDecimalPlaces());
    for (Side side : now.model.sides()) {
      String label = now.classes.value(side.positive());
      String rule =
          now.classes.numValues() == 2
              ? "Predict "
                  + label
                  + " if f > 0 for any row of the bag, else "
                  + now.classes.value(1 - side.positive())
              : "Predict " + label + " if the largest f of any row and class is this one";
      text.line("").line(rule + " (" + side.summary() + ")").plane("f", side.plane());
    }
    return text + calibrationText();
  }

  @Override
  final @Nullable Fitted fitted() {
    return trained == null ? null : trained.fitted;
  }

  @Override
  final List<ModelPlanes> planes() {
    Trained now = trained();
    return ModelPlanes.ofBags(now.fitted, now.model, now.classes.numValues());
  }

  @Override
  final int rowsKept() {
    return trained().model.rowsKept();
  }

  private Trained trained() {
    if (trained == null) {
      throw untrained();
    }
    return trained;
  }

  @OptionMetadata(
      displayName = "positive",
      description =
          "Which of two classes is that of the bags with a positive row; a bag of the other has"
              + " none.",
      commandLineParamName = "positive",
      commandLineParamSynopsis = "-positive <name>",
      displayOrder = 2)
  public Positive getPositive() {
    return positive;
  }

  public void setPositive(Positive value) {
    positive = value;
  }

  /** Cells would cut bags apart, so cells are no option. */
  @ProgrammaticProperty
  @Override
  public int getCellSize() {
    return CellPlan.OFF;
  }
}
