package twinsvm.bridge;

import java.util.Enumeration;
import org.jspecify.annotations.Nullable;
import twinsvm.bridge.checks.DataCheck;
import twinsvm.bridge.options.AttributeRange;
import twinsvm.bridge.options.Options;
import twinsvm.bridge.options.Range;
import twinsvm.bridge.report.CommandLine;
import twinsvm.bridge.report.StatusLine;
import twinsvm.selection.Temperature;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.core.Capabilities;
import weka.core.Capabilities.Capability;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.LogHandler;
import weka.core.Option;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformationHandler;
import weka.gui.Logger;
import weka.gui.ProgrammaticProperty;

/** A classifier or regressor with strict options, worded errors, a log and a citation. */
public abstract class StrictClassifier extends AbstractClassifier
    implements LogHandler, TechnicalInformationHandler {
  private static final long serialVersionUID = 1;

  private transient @Nullable Logger log;

  /** Null for none. */
  private @Nullable String excluded;

  protected StrictClassifier() {
    m_numDecimalPlaces = 4;
  }

  /** What the scheme is and when to use it. The citation is added to it. */
  protected abstract String summary();

  /** Throws IllegalArgumentException, naming the flags, if options are at odds with each other. */
  protected void checkOptions() {}

  /** Refuses bad options, and data that the capabilities rule out. */
  protected final void check(Instances data) throws Exception {
    Options.check(this);
    checkOptions();
    boolean[] inputs = inputs(data);
    DataCheck.require(getCapabilities(), data, inputs);
    if (allowsStrings()) {
      boolean[] text = textInputs(data);
      for (int a = 0; a < inputs.length; a++) {
        inputs[a] &= !text[a];
      }
      DataCheck.requireNoText(data, inputs);
    }
  }

  /** Whether the options may account for string attributes, by excluding them or reading them. */
  boolean allowsStrings() {
    return !getExcluded().isBlank();
  }

  /** By attribute, whether it may hold text although it is an input. */
  boolean[] textInputs(Instances data) {
    return new boolean[data.numAttributes()];
  }

  /** By attribute, whether it is neither the class, nor excluded, nor the group attribute. */
  boolean[] inputs(Instances data) {
    boolean[] inputs = new boolean[data.numAttributes()];
    for (int a = 0; a < inputs.length; a++) {
      inputs[a] = a != data.classIndex() && a != groupAttribute();
    }
    for (int a : AttributeRange.select("-exclude", getExcluded(), inputs.length).toArray()) {
      if (a == data.classIndex()) {
        throw new IllegalArgumentException(
            "Option -exclude names attribute "
                + (a + 1)
                + ", which is the class. Take it out of the range.");
      }
      inputs[a] = false;
    }
    return inputs;
  }

  /** The index of the attribute whose value says which rows belong together, or -1. */
  protected int groupAttribute() {
    return -1;
  }

  /** For a tuner: adds a range of attributes to those of -exclude. */
  void alsoExclude(String range) {
    if (!range.isEmpty()) {
      setExcluded(getExcluded().isBlank() ? range : getExcluded() + "," + range);
    }
  }

  /** The scores behind the prediction for a row. */
  public abstract double[] decisionValues(Instance instance) throws Exception;

  /** For a tuner: takes a calibration, and the folds that would find a like one. */
  void calibrate(@Nullable Temperature found, int folds) {}

  /** For a tuner: the classifier that the user named, which this one may stand for. */
  Classifier named() {
    return this;
  }

  /** For a tuner: sets the threads to use, with 0 for every core. */
  void useThreads(int threads) {}

  /** For a tuner: whether the fit that has just ended gave a constant plane. */
  boolean hasCollapsed() {
    return false;
  }

  final StatusLine statusLine() {
    return new StatusLine(getClass().getSimpleName(), log);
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
    if (allowsStrings()) {
      capabilities.enable(Capability.STRING_ATTRIBUTES);
    }
    return capabilities;
  }

  @Override
  public boolean implementsMoreEfficientBatchPrediction() {
    return true;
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
    Options.set(this, options, StrictClassifier.class, StrictClassifier::checkOptions);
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
      displayName = "excluded",
      description = "Attributes that the model does not read, by number, as in 1,4-6.",
      commandLineParamName = "exclude",
      commandLineParamSynopsis = "-exclude <range>",
      displayOrder = Options.STOCK)
  public String getExcluded() {
    return excluded == null ? "" : excluded;
  }

  public void setExcluded(String value) {
    excluded = value;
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
      description = SharedOptions.DEBUG,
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
