package twinsvm.bridge;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import twinsvm.bridge.checks.Underfit;
import twinsvm.data.LabelledRows;
import twinsvm.math.Vectors;
import twinsvm.method.BinaryMethod;
import twinsvm.selection.ClassLearner;
import twinsvm.selection.ClassPredictor;
import twinsvm.selection.ClassRule;
import twinsvm.selection.Decomposition;
import twinsvm.selection.cells.CellFits;
import twinsvm.selection.cells.CellPlan;
import twinsvm.solver.dispatch.Capacity;
import twinsvm.solver.dispatch.Workspace;
import weka.core.Capabilities;
import weka.core.Capabilities.Capability;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.OptionMetadata;
import weka.core.WeightedInstancesHandler;

/**
 * A classifier made from a two-class method. A subclass gives the method, its options, a summary
 * and a citation. Instance weights count only if it implements WeightedInstancesHandler.
 */
public abstract class KernelClassifier extends CalibratedScheme {
  private static final long serialVersionUID = 1;

  private Decomposition multiclass = Decomposition.ONE_VS_ONE;
  private @Nullable Trained trained;

  private record Trained(Fitted fitted, ClassPredictor model) implements Serializable {
    private static final long serialVersionUID = 1;
  }

  /** The method with the current options, which have been checked. */
  protected abstract BinaryMethod method();

  /** The method for this data. Override it where an option names an attribute. */
  protected BinaryMethod method(TrainingSet data) {
    return method();
  }

  /** The method's own rule for more than two classes, or null to couple probabilities. */
  protected @Nullable ClassRule classRule() {
    return null;
  }

  /** Whether rows without a class reach the method. */
  protected boolean usesUnlabelledRows() {
    return false;
  }

  /** Whether the method measures angles between rows, so that they must not be centred unasked. */
  protected boolean usesAngles() {
    return false;
  }

  /** Lets a base class add to the report on the finished model. */
  void review(ClassPredictor model, TrainingSet data) {}

  @Override
  public Capabilities getCapabilities() {
    Capabilities capabilities = super.getCapabilities();
    capabilities.enable(Capability.NOMINAL_CLASS);
    capabilities.enable(Capability.UNARY_CLASS);
    return capabilities;
  }

  @Override
  public void buildClassifier(Instances data) throws Exception {
    boolean weighted = this instanceof WeightedInstancesHandler;
    Training.Use use = Training.Use.of(data, usesUnlabelledRows(), weighted);

    buildCalibrated(data, () -> trained = train(data, use.withAngles(usesAngles()), this::fit));
  }

  private Trained fit(Training training) {
    List<Instance> rows = training.instances();
    int[] labels = new int[rows.size()];
    Arrays.setAll(
        labels,
        i ->
            rows.get(i).classIsMissing()
                ? LabelledRows.UNLABELLED
                : (int) rows.get(i).classValue());
    int classes = training.encoding().header().numClasses();
    LabelledRows data = new LabelledRows(training.rows(), training.weights(), labels, classes);
    Workspace work = training.work();
    TrainingSet set = new TrainingSet(rows, training.encoding(), data, work);
    List<String> warningsOfData = work.log().report().warnings();
    ClassLearner learner = new ClassLearner(method(set), multiclass, classRule());
    CellPlan.Size size = CellPlan.Size.ofClasses(data.rowsByClass(), multiclass);
    ClassPredictor model =
        cells(data.rows(), size, learner.method().capacity(), work)
            .map(plan -> CellFits.classifier(data, learner, plan, work))
            .orElseGet(() -> learner.fit(forOneModel(data, size, learner.method(), work), work));
    review(model, set);
    // A warning from the fit itself already names a more specific remedy.
    if (work.log().report().warnings().equals(warningsOfData)) {
      Underfit.of(model, data, work)
          .ifPresent(problem -> work.log().warn(problem + " " + UnderfitRemedy.of(this, set)));
    }
    return new Trained(Fitted.of(training), model);
  }

  /**
   * Pivots let one model take any number of rows. The ridge would then lose its hold on the planes'
   * norms, and a rule that divides by them would get worse as rows are added.
   */
  private LabelledRows forOneModel(
      LabelledRows data, CellPlan.Size size, BinaryMethod method, Workspace work) {
    Capacity capacity = method.capacity();
    if (!method.dividesByNorms() || cells(size, capacity, work).isEmpty()) {
      return data;
    }
    double share = capacity.rows() / (double) size.inOneProblem();
    work.log()
        .note(
            String.format(
                Locale.ROOT,
                "Each row's weight is multiplied by %.3g, so that the ridge acts as on %,d rows.",
                share,
                capacity.rows()));
    return new LabelledRows(
        data.rows(), Vectors.scaled(share, data.weights()), data.labels(), data.classCount());
  }

  /** Takes a model that was trained elsewhere as its own. */
  final void adopt(Fitted fitted, ClassPredictor model) {
    trained = new Trained(fitted, model);
  }

  /**
   * With two classes, the raw value of each plane: [f1, f2] for a twin model and [f] for a single
   * plane. With more, one score per class, whose largest is the predicted class.
   */
  @Override
  public double[] decisionValues(Instance instance) throws Exception {
    Trained now = trained();
    return now.fitted.predict(List.of(instance), 1, now.model::decisionValues)[0];
  }

  @Override
  public double[] distributionForInstance(Instance instance) throws Exception {
    Trained now = trained();
    return calibrated(now.fitted.predict(List.of(instance), 1, now.model::distributions))[0];
  }

  @Override
  public double[][] distributionsForInstances(Instances instances) throws Exception {
    Trained now = trained();
    return calibrated(
        now.fitted.predict(
            instances, getNumExecutionSlots(), now.model.rowsKept(), now.model::distributions));
  }

  @Override
  public String toString() {
    String name = getClass().getSimpleName();
    if (trained == null) {
      return name + ": no model built yet.";
    }
    ModelText text = new ModelText(name, trained.fitted, rowsKept(), getNumDecimalPlaces());
    text.contests(trained.model.contests(), getDebug());
    return text + calibrationText();
  }

  @Override
  final @Nullable Fitted fitted() {
    return trained == null ? null : trained.fitted;
  }

  @Override
  final List<ModelPlanes> planes() {
    Trained now = trained;
    return now == null ? List.of() : ModelPlanes.ofContests(now.fitted, now.model.contests());
  }

  /** The model of a scheme that leaves its work to a filter and another classifier. */
  protected @Nullable SelfTrained selfTrained() {
    return null;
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
      displayName = "multiclass",
      description = "How more than two classes are cut into two-class problems.",
      commandLineParamName = "multiclass",
      commandLineParamSynopsis = "-multiclass <name>",
      displayOrder = 102)
  public Decomposition getMulticlass() {
    return multiclass;
  }

  public void setMulticlass(Decomposition value) {
    multiclass = value;
  }
}
