package twinsvm.bridge;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import twinsvm.data.LabelledRows;
import twinsvm.data.Rows;
import twinsvm.data.TargetRows;
import twinsvm.kernel.Plane;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.method.regression.Regression;
import twinsvm.method.regression.Regression.Output;
import twinsvm.method.regression.RegressionMethod;
import twinsvm.method.regression.TargetPredictor;
import twinsvm.selection.cells.CellFits;
import twinsvm.selection.cells.CellPlan;
import twinsvm.solver.dispatch.Workspace;
import weka.core.Capabilities;
import weka.core.Capabilities.Capability;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.WeightedInstancesHandler;

/**
 * A regressor made from a method. A subclass gives the method, its options, a summary and a
 * citation. Targets have no column in the encoding, so prediction cannot read them.
 */
public abstract class KernelRegressor extends KernelScheme {
  private static final long serialVersionUID = 1;

  private @Nullable Trained trained;

  private record Trained(Fitted fitted, List<TargetScale> targets, TargetPredictor model)
      implements Serializable {
    private static final long serialVersionUID = 1;

    double[][] decisionValues(Rows rows, Workers workers) {
      double[][] values = model.values(rows, workers);
      List<Output> outputs = model.outputs();
      for (double[] row : values) {
        Arrays.setAll(row, k -> scale(outputs.get(k)).restored(row[k]));
        Fitted.requireFinite(row);
      }
      return values;
    }

    double[][] predictions(Rows rows, Workers workers) {
      int[] ofClass = ofClass();
      double[][] values = decisionValues(rows, workers);
      for (int i = 0; i < values.length; i++) {
        double mean = 0;
        for (int k : ofClass) {
          mean += values[i][k] / ofClass.length;
        }
        values[i] = new double[] {mean};
      }
      return values;
    }

    /** The estimates of the class, without those of further targets. */
    double[][] classValues(Rows rows, Workers workers) {
      int[] ofClass = ofClass();
      double[][] values = decisionValues(rows, workers);
      Arrays.setAll(values, i -> Vectors.select(values[i], ofClass));
      return values;
    }

    int[] ofClass() {
      List<Output> outputs = model.outputs();
      return IntStream.range(0, outputs.size()).filter(k -> isClass(outputs.get(k))).toArray();
    }

    TargetScale scale(Output output) {
      return targets.get(output.target());
    }

    boolean isClass(Output output) {
      return scale(output).attribute() == fitted.encoding().header().classIndex();
    }
  }

  /** The method with the current options, which have been checked. */
  protected abstract RegressionMethod method();

  /** Whether rows without a target reach the method. */
  protected boolean usesUnlabelledRows() {
    return false;
  }

  /** The indices of the attributes to predict, in rising order. The class is always one. */
  public int[] targetAttributes(Instances data) {
    return new int[] {data.classIndex()};
  }

  @Override
  public Capabilities getCapabilities() {
    Capabilities capabilities = super.getCapabilities();
    capabilities.enable(Capability.NUMERIC_CLASS);
    capabilities.enable(Capability.DATE_CLASS);
    return capabilities;
  }

  @Override
  public void buildClassifier(Instances data) throws Exception {
    check(data);
    int[] targets = targetAttributes(data);
    for (int target : targets) {
      if (!data.attribute(target).isNumeric()) {
        throw new IllegalArgumentException(
            "The target '"
                + data.attribute(target).name()
                + "' is not numeric. Choose numeric attributes as the class and the targets.");
      }
    }
    // Weka expects a constant model for data that has only a class.
    if (targets.length == data.numAttributes() && targets.length > 1) {
      throw new IllegalArgumentException(
          "Every attribute is a target, which leaves no input to predict from. Add an attribute, or"
              + " narrow -targets.");
    }
    Training.Use use =
        Training.Use.of(
            data, targets, usesUnlabelledRows(), this instanceof WeightedInstancesHandler);
    trained = trainChecked(data, use, training -> fit(targets, use.rowsOf(data), training));
  }

  private Trained fit(int[] targets, int[] origins, Training training) {
    Instances header = training.encoding().header();
    List<Instance> rows = training.instances();
    List<TargetScale> scales =
        Arrays.stream(targets).mapToObj(a -> TargetScale.fit(a, getScaling(), training)).toList();
    double[][] values =
        scales.stream()
            .map(scale -> rows.stream().mapToDouble(scale::scaled).toArray())
            .toArray(double[][]::new);
    List<String> names = Arrays.stream(targets).mapToObj(a -> header.attribute(a).name()).toList();
    if (usesUnlabelledRows()) {
      int[] labels =
          rows.stream().mapToInt(r -> r.classIsMissing() ? LabelledRows.UNLABELLED : 0).toArray();
      training.work().log().note(SemiSupervisedClassifier.counts(labels));
    }
    TargetRows data = new TargetRows(training.rows(), training.weights(), values, names, origins);
    RegressionMethod method = method();
    Workspace work = training.work();
    TargetPredictor model =
        cells(data.rows(), CellPlan.Size.ofRegression(rows.size()), method.capacity(), work)
            .map(plan -> CellFits.regressor(data, method, plan, work))
            .orElseGet(() -> method.fit(data, work));
    return new Trained(Fitted.of(training), scales, model);
  }

  /** Takes a model that was trained elsewhere as its own. */
  final void adopt(Fitted fitted, TargetScale target, TargetPredictor model) {
    trained = new Trained(fitted, List.of(target), model);
  }

  /**
   * In the targets' own units: [f1, f2], the lower and the upper function, for a twin model, and
   * otherwise the prediction for each target in the order of the attributes.
   */
  @Override
  public double[] decisionValues(Instance instance) throws Exception {
    Trained now = trained();
    return now.fitted.predict(List.of(instance), 1, now::decisionValues)[0];
  }

  /** The {@link #decisionValues} of many rows, which is faster than one at a time. */
  public double[][] decisionValuesForInstances(Instances instances) throws Exception {
    Trained now = trained();
    return now.fitted.predict(instances, getNumExecutionSlots(), now::decisionValues);
  }

  @Override
  public double[] distributionForInstance(Instance instance) throws Exception {
    Trained now = trained();
    return now.fitted.predict(List.of(instance), 1, now::predictions)[0];
  }

  @Override
  public double[][] distributionsForInstances(Instances instances) throws Exception {
    Trained now = trained();
    return now.fitted.predict(
        instances, getNumExecutionSlots(), now.model.rowsKept(), now::predictions);
  }

  @Override
  public String toString() {
    String name = getClass().getSimpleName();
    Trained now = trained;
    if (now == null) {
      return name + ": no model built yet.";
    }
    ModelText text = new ModelText(name, now.fitted, rowsKept(), getNumDecimalPlaces());
    if (!(now.model instanceof Regression single)) {
      return text.toString();
    }
    List<Output> outputs = single.outputs();
    List<String> ofClass = outputs.stream().filter(now::isClass).map(Output::name).toList();
    if (ofClass.size() > 1) {
      String target = now.fitted.encoding().header().classAttribute().name();
      text.line("").line("Predict " + target + " as the mean of " + String.join(" and ", ofClass));
      if (ofClass.size() == outputs.size()
          && IntStream.range(0, outputs.size()).allMatch(k -> single.planes(k).size() == 1)) {
        text.planes(
            ofClass,
            IntStream.range(0, outputs.size())
                .mapToObj(k -> now.scale(outputs.get(k)).restored(single.planes(k).get(0)))
                .toList());
        return text.toString();
      }
    }
    for (int k = 0; k < outputs.size(); k++) {
      Output output = outputs.get(k);
      List<Plane> planes = single.planes(k);
      text.line("");
      if (planes.size() == 1) {
        text.plane(output.name(), now.scale(output).restored(planes.get(0)));
      } else {
        text.line(output.name() + " = the mean over " + planes.size() + " chains");
      }
    }
    return text.toString();
  }

  @Override
  final @Nullable Fitted fitted() {
    return trained == null ? null : trained.fitted;
  }

  @Override
  final List<ModelPlanes> planes() {
    Trained now = trained();
    if (!(now.model instanceof Regression single)) {
      return List.of();
    }
    List<Plane> planes =
        Arrays.stream(now.ofClass()).mapToObj(k -> single.planes(k).get(0)).toList();
    return List.of(ModelPlanes.ofRegression(now.fitted, planes, now::classValues));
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
}
