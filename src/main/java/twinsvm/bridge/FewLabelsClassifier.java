package twinsvm.bridge;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import twinsvm.bridge.options.Range;
import twinsvm.data.LabelledRows;
import twinsvm.math.Workers;
import twinsvm.selection.Temperature;
import twinsvm.solver.Report;
import weka.classifiers.functions.supportVector.RBFKernel;
import weka.core.Capabilities;
import weka.core.Capabilities.Capability;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.OptionMetadata;
import weka.core.Randomizable;
import weka.core.WeightedInstancesHandler;

/** A classifier of partly labelled data that has no planes, and takes any number of classes. */
public abstract class FewLabelsClassifier extends StrictClassifier implements Randomizable {
  private static final long serialVersionUID = 1;

  /** Rows predicted at a time, which bounds the memory of a batch. */
  private static final int BLOCK = 4096;

  final SharedOptions shared = new SharedOptions();
  private @Nullable Trained trained;
  private int calibrationFolds;
  private @Nullable Temperature temperature;

  private record Trained(Fitted fitted, InstanceModel model) implements Serializable {
    private static final long serialVersionUID = 1;
  }

  protected FewLabelsClassifier() {
    // These methods see only differences of rows. Such a kernel lets the encoding centre them.
    shared.kernel = new RBFKernel();
  }

  /** Learns with the current options, which have been checked. */
  protected abstract InstanceModel fit(TrainingSet data);

  /** Whether the method reads the encoded rows. If not, they have no columns. */
  abstract boolean readsRows();

  @Override
  public Capabilities getCapabilities() {
    Capabilities capabilities = super.getCapabilities();
    capabilities.enable(Capability.NOMINAL_CLASS);
    capabilities.enable(Capability.UNARY_CLASS);
    return capabilities;
  }

  @Override
  public void buildClassifier(Instances data) throws Exception {
    check(data);
    Training.Use use = Training.Use.of(data, true, this instanceof WeightedInstancesHandler);
    if (!readsRows()) {
      Arrays.fill(use.inputs(), false);
    }
    Temperature fitted = Calibration.fit(this, data, calibrationFolds, shared);
    trained = Training.run(data, use.within(inputs(data)), shared, statusLine(), this::train);
    temperature = fitted;
  }

  @Override
  final boolean hasCollapsed() {
    return trained != null && trained.fitted.report().collapsed();
  }

  @Override
  final void calibrate(@Nullable Temperature found, int folds) {
    temperature = found;
    calibrationFolds = folds;
  }

  @Override
  final void useThreads(int threads) {
    shared.threads = threads;
  }

  private Trained train(Training training) {
    int[] labels =
        training.instances().stream()
            .mapToInt(
                row -> row.classIsMissing() ? LabelledRows.UNLABELLED : (int) row.classValue())
            .toArray();
    int classes = training.encoding().header().numClasses();
    LabelledRows rows = new LabelledRows(training.rows(), training.weights(), labels, classes);
    training.work().log().note(SemiSupervisedClassifier.counts(labels));
    if (rows.presentClasses().length == 1) {
      training.work().log().warn("The labels are all of one class. Label some rows of another.");
    }
    InstanceModel model =
        fit(new TrainingSet(training.instances(), training.encoding(), rows, training.work()));
    return new Trained(Fitted.of(training), model);
  }

  /** The model, or null before training. */
  protected final @Nullable InstanceModel model() {
    return trained == null ? null : trained.model;
  }

  /** The class probabilities before any calibration, since there are no planes to score by. */
  @Override
  public double[] decisionValues(Instance instance) throws Exception {
    return predict(List.of(instance), 1)[0];
  }

  @Override
  public double[] distributionForInstance(Instance instance) throws Exception {
    return Calibration.apply(temperature, predict(List.of(instance), 1))[0];
  }

  @Override
  public double[][] distributionsForInstances(Instances instances) throws Exception {
    return Calibration.apply(temperature, predict(instances, shared.threads));
  }

  private double[][] predict(List<Instance> rows, int threads) throws InterruptedException {
    Trained now = trained;
    if (now == null) {
      throw untrained();
    }
    rows.forEach(now.fitted.encoding()::requireAttributes);
    Workers workers = new Workers(threads);
    double[][] results = new double[rows.size()][];
    for (int from = 0; from < results.length; from += BLOCK) {
      List<Instance> some = rows.subList(from, Math.min(results.length, from + BLOCK));
      double[][] part = Training.stoppable(() -> now.model.distributions(some, workers));
      Arrays.stream(part).forEach(Fitted::requireFinite);
      System.arraycopy(part, 0, results, from, part.length);
    }
    return results;
  }

  @Override
  public String toString() {
    String name = getClass().getSimpleName();
    if (trained == null) {
      return name + ": no model built yet.";
    }
    Report report = trained.fitted.report();
    StringBuilder text = new StringBuilder(name).append("\n\n");
    report.notes().forEach(note -> text.append(note).append('\n'));
    report.warnings().forEach(warning -> text.append("WARNING: ").append(warning).append('\n'));
    return text.append(trained.model.describe()).append('\n') + Calibration.text(temperature);
  }

  @OptionMetadata(
      displayName = "seed",
      description = SharedOptions.SEED,
      commandLineParamName = "S",
      commandLineParamSynopsis = "-S <integer>",
      displayOrder = 92)
  @Override
  public int getSeed() {
    return shared.seed;
  }

  @Override
  public void setSeed(int value) {
    shared.seed = value;
  }

  @OptionMetadata(
      displayName = "calibrationFolds",
      description = Calibration.FOLDS,
      commandLineParamName = "calibration-folds",
      commandLineParamSynopsis = "-calibration-folds <integer>",
      displayOrder = 107)
  @Range(atLeast = 2, or = 0)
  public int getCalibrationFolds() {
    return calibrationFolds;
  }

  public void setCalibrationFolds(int value) {
    calibrationFolds = value;
  }
}
