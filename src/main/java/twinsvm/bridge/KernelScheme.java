package twinsvm.bridge;

import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import twinsvm.data.Scaling;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.classifiers.functions.supportVector.Kernel;
import weka.core.AdditionalMeasureProducer;
import weka.core.Capabilities;
import weka.core.Capabilities.Capability;
import weka.core.Instances;
import weka.core.LogHandler;
import weka.core.Option;
import weka.core.OptionMetadata;
import weka.core.Randomizable;
import weka.core.TechnicalInformationHandler;
import weka.core.Utils;
import weka.gui.Logger;
import weka.gui.ProgrammaticProperty;

/** What classifiers and regressors share: the common options, strict parsing, the log, measures. */
public abstract class KernelScheme extends AbstractClassifier
    implements Randomizable, LogHandler, TechnicalInformationHandler, AdditionalMeasureProducer {
  private static final long serialVersionUID = 1;

  private final SharedOptions shared = new SharedOptions();
  private transient @Nullable Logger log;

  protected KernelScheme() {
    m_numDecimalPlaces = 4;
  }

  /** What the scheme is and when to use it. The citation is added to it. */
  protected abstract String summary();

  /** Throws IllegalArgumentException, naming the flags, if options are at odds with each other. */
  protected void checkOptions() {}

  /** The facts of the trained model, or null before training. */
  abstract @Nullable Fitted fitted();

  abstract int rowsKept();

  /** Checks the options and the data, encodes the data and runs the fit. */
  final <T> T train(Instances data, Training.Use use, Function<Training, T> fit) throws Exception {
    check(data);
    return trainChecked(data, use, fit);
  }

  /** Refuses bad options, and data that the capabilities rule out. */
  protected final void check(Instances data) throws Exception {
    Options.check(this);
    checkOptions();
    DataCheck.require(getCapabilities(), data);
  }

  final <T> T trainChecked(Instances data, Training.Use use, Function<Training, T> fit)
      throws InterruptedException {
    return Training.run(data, use, shared, new StatusLine(getClass().getSimpleName(), log), fit);
  }

  protected final IllegalStateException untrained() {
    return new IllegalStateException(
        getClass().getSimpleName() + " has no model yet. Call buildClassifier first.");
  }

  public String globalInfo() {
    return summary() + "\n\nFor more information, see:\n\n" + getTechnicalInformation();
  }

  @Override
  public Capabilities getCapabilities() {
    Capabilities capabilities = super.getCapabilities();
    capabilities.disableAll();
    capabilities.enable(Capability.NUMERIC_ATTRIBUTES);
    capabilities.enable(Capability.DATE_ATTRIBUTES);
    capabilities.enable(Capability.NOMINAL_ATTRIBUTES);
    capabilities.enable(Capability.MISSING_VALUES);
    capabilities.enable(Capability.MISSING_CLASS_VALUES);
    return capabilities;
  }

  @Override
  public boolean implementsMoreEfficientBatchPrediction() {
    return true;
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
  public Enumeration<Option> listOptions() {
    return Options.list(this);
  }

  @Override
  public String[] getOptions() {
    return Options.get(this);
  }

  @Override
  public void setOptions(String[] options) throws Exception {
    Options.set(this, options, KernelScheme.class, KernelScheme::checkOptions);
  }

  @Override
  public void run(Object scheme, String[] options) {
    CommandLine.evaluate((Classifier) scheme, options);
  }

  @Override
  public String getRevision() {
    return "1";
  }

  @ProgrammaticProperty
  @Override
  public @Nullable Logger getLog() {
    return log;
  }

  @Override
  public void setLog(@Nullable Logger value) {
    log = value;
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
      commandLineParamSynopsis = "-N <0|1|2>",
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
      displayName = "numDecimalPlaces",
      description = SharedOptions.DECIMALS,
      commandLineParamName = "num-decimal-places",
      commandLineParamSynopsis = "-num-decimal-places <integer>",
      displayOrder = Options.STOCK)
  @Range(atLeast = 0, atMost = 100)
  @Override
  public int getNumDecimalPlaces() {
    return super.getNumDecimalPlaces();
  }

  @OptionMetadata(
      displayName = "batchSize",
      description = "The number of rows that callers should predict at a time.",
      commandLineParamName = "batch-size",
      commandLineParamSynopsis = "-batch-size <integer>",
      displayOrder = Options.STOCK)
  @Range(atLeast = 1)
  @Override
  public String getBatchSize() {
    return super.getBatchSize();
  }

  @OptionMetadata(
      displayName = "debug",
      description = "Has no effect on these schemes.",
      commandLineParamName = "output-debug-info",
      commandLineParamSynopsis = "-output-debug-info",
      commandLineParamIsFlag = true,
      displayOrder = Options.STOCK)
  @Override
  public boolean getDebug() {
    return super.getDebug();
  }

  @OptionMetadata(
      displayName = "doNotCheckCapabilities",
      description = "Skips the check that the scheme can handle the data.",
      commandLineParamName = "do-not-check-capabilities",
      commandLineParamSynopsis = "-do-not-check-capabilities",
      commandLineParamIsFlag = true,
      displayOrder = Options.STOCK)
  @Override
  public boolean getDoNotCheckCapabilities() {
    return super.getDoNotCheckCapabilities();
  }
}
