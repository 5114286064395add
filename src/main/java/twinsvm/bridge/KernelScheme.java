package twinsvm.bridge;

import java.util.Arrays;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import twinsvm.bridge.inputs.KernelInput;
import twinsvm.bridge.options.AttributeRange;
import twinsvm.bridge.options.Options;
import twinsvm.bridge.options.Range;
import twinsvm.data.Rows;
import twinsvm.data.Scaling;
import twinsvm.selection.cells.CellPlan;
import twinsvm.solver.dispatch.Capacity;
import twinsvm.solver.dispatch.Workspace;
import weka.classifiers.functions.supportVector.Kernel;
import weka.core.AdditionalMeasureProducer;
import weka.core.Attribute;
import weka.core.Instances;
import weka.core.OptionMetadata;
import weka.core.Randomizable;
import weka.core.Utils;

/** What the classifiers and regressors on the solver core share: common options and measures. */
public abstract class KernelScheme extends StrictClassifier
    implements Randomizable, AdditionalMeasureProducer {
  private static final long serialVersionUID = 1;

  final SharedOptions shared = new SharedOptions();

  /** The facts of the trained model, or null before training. */
  abstract @Nullable Fitted fitted();

  abstract int rowsKept();

  /** The planes of the trained model, for pictures. */
  List<ModelPlanes> planes() {
    return List.of();
  }

  /** Checks the options and the data, encodes the data and runs the fit. */
  final <T> T train(Instances data, Training.Use use, Function<Training, T> fit) throws Exception {
    check(data);
    return trainChecked(data, use, fit);
  }

  final <T> T trainChecked(Instances data, Training.Use use, Function<Training, T> fit)
      throws InterruptedException {
    return Training.run(
        data,
        use.within(inputs(data)).withText(textInputs(data)),
        shared,
        statusLine(),
        training -> {
          if (measuresAttributes()) {
            KernelInput.of(shared.kernel).distanceWarning().ifPresent(training.work().log()::warn);
          }
          return fit.apply(training);
        });
  }

  /** Whether the method finds neighbours or centres by the attributes, and not by the kernel. */
  protected boolean measuresAttributes() {
    return false;
  }

  /** The cells that the options ask for on data of this size, or none for a single model. */
  final Optional<CellPlan> cells(CellPlan.Size size, Capacity capacity, Workspace work) {
    return CellPlan.of(getCellSize(), size, capacity, work.settings());
  }

  /** The same for rows in this JVM, where a kernel of low rank needs no cells. */
  final Optional<CellPlan> cells(Rows rows, CellPlan.Size size, Capacity capacity, Workspace work) {
    return cells(size, capacity, work)
        .filter(plan -> getCellSize() > 0 || !capacity.isExact() || !work.maps().hasLowRank(rows));
  }

  @Override
  final boolean allowsStrings() {
    return super.allowsStrings() || !getTextAttributes().isBlank() || hasStringKernel();
  }

  private boolean hasStringKernel() {
    return KernelInput.of(shared.kernel) == KernelInput.TEXT;
  }

  @Override
  final boolean[] textInputs(Instances data) {
    boolean[] text = super.textInputs(data);
    Arrays.fill(text, hasStringKernel());
    for (int a : AttributeRange.select("-text", getTextAttributes(), text.length).toArray()) {
      Attribute attribute = data.attribute(a);
      if (a == data.classIndex() || !(attribute.isString() || attribute.isNominal())) {
        throw new IllegalArgumentException(
            "Option -text names attribute '"
                + attribute.name()
                + "', which "
                + (a == data.classIndex() ? "is the class" : "holds no text")
                + ". Take it out of the range.");
      }
      text[a] = true;
    }
    return text;
  }

  @Override
  public Enumeration<String> enumerateMeasures() {
    return Collections.enumeration(List.of("measureRowsKept", "measurePasses", "measureGap"));
  }

  @Override
  public double getMeasure(String name) {
    Fitted fitted = fitted();
    if (fitted == null) {
      return Utils.missingValue();
    }
    if (name.equalsIgnoreCase("measureRowsKept")) {
      return rowsKept();
    }
    if (name.equalsIgnoreCase("measurePasses")) {
      return fitted.report().passes();
    }
    return name.equalsIgnoreCase("measureGap") ? fitted.report().gap() : Utils.missingValue();
  }

  @Override
  final boolean hasCollapsed() {
    Fitted fitted = fitted();
    return fitted != null && fitted.report().collapsed();
  }

  @Override
  final void useThreads(int threads) {
    shared.threads = threads;
  }

  @OptionMetadata(
      displayName = "kernel",
      description = SharedOptions.KERNEL,
      commandLineParamName = "K",
      commandLineParamSynopsis = "-K <kernel>",
      displayOrder = 100)
  public Kernel getKernel() {
    return shared.kernel;
  }

  public void setKernel(Kernel value) {
    shared.kernel = value;
  }

  @OptionMetadata(
      displayName = "scaling",
      description = SharedOptions.SCALING,
      commandLineParamName = "N",
      commandLineParamSynopsis = "-N <0|1|2|auto>",
      displayOrder = 101)
  public Scaling getScaling() {
    return shared.scaling;
  }

  public void setScaling(Scaling value) {
    shared.scaling = value;
  }

  @OptionMetadata(
      displayName = "landmarks",
      description = SharedOptions.LANDMARKS,
      commandLineParamName = "landmarks",
      commandLineParamSynopsis = "-landmarks <integer>",
      displayOrder = 103)
  @Range(atLeast = -1)
  public int getLandmarks() {
    return shared.landmarks;
  }

  public void setLandmarks(int value) {
    shared.landmarks = value;
  }

  @OptionMetadata(
      displayName = "cellSize",
      description = SharedOptions.CELL_SIZE,
      commandLineParamName = "cell-size",
      commandLineParamSynopsis = "-cell-size <integer>",
      displayOrder = Options.STOCK)
  @Range(atLeast = -1)
  public int getCellSize() {
    return shared.cellSize;
  }

  public void setCellSize(int value) {
    shared.cellSize = value;
  }

  @OptionMetadata(
      displayName = "tolerance",
      description = SharedOptions.TOLERANCE,
      commandLineParamName = "tolerance",
      commandLineParamSynopsis = "-tolerance <number>",
      displayOrder = 104)
  @Range(atLeast = 0, below = 1)
  public double getTolerance() {
    return shared.tolerance;
  }

  public void setTolerance(double value) {
    shared.tolerance = value;
  }

  @OptionMetadata(
      displayName = "seed",
      description = SharedOptions.SEED,
      commandLineParamName = "S",
      commandLineParamSynopsis = "-S <integer>",
      displayOrder = 105)
  @Override
  public int getSeed() {
    return shared.seed;
  }

  @Override
  public void setSeed(int value) {
    shared.seed = value;
  }

  @OptionMetadata(
      displayName = "numExecutionSlots",
      description = SharedOptions.THREADS,
      commandLineParamName = "num-slots",
      commandLineParamSynopsis = "-num-slots <integer>",
      displayOrder = 106)
  @Range(atLeast = 0)
  public int getNumExecutionSlots() {
    return shared.threads;
  }

  public void setNumExecutionSlots(int value) {
    shared.threads = value;
  }

  @OptionMetadata(
      displayName = "textAttributes",
      description =
          "Attributes to read as text, by number: sentences become words, and other values labels.",
      commandLineParamName = "text",
      commandLineParamSynopsis = "-text <range>",
      displayOrder = Options.STOCK)
  public String getTextAttributes() {
    return shared.text == null ? "" : shared.text;
  }

  public void setTextAttributes(String value) {
    shared.text = value;
  }
}
