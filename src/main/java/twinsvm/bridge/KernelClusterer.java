package twinsvm.bridge;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Enumeration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import twinsvm.bridge.checks.DataCheck;
import twinsvm.bridge.inputs.KernelInput;
import twinsvm.bridge.options.Options;
import twinsvm.bridge.options.Range;
import twinsvm.bridge.report.ClusterReport;
import twinsvm.bridge.report.CommandLine;
import twinsvm.bridge.report.StatusLine;
import twinsvm.bridge.text.ClusterSummary;
import twinsvm.data.Scaling;
import twinsvm.kernel.Plane;
import twinsvm.kernel.PlaneSet;
import twinsvm.method.cluster.ClusterMethod;
import weka.classifiers.functions.supportVector.Kernel;
import weka.clusterers.AbstractClusterer;
import weka.clusterers.Clusterer;
import weka.core.Capabilities;
import weka.core.Capabilities.Capability;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.LogHandler;
import weka.core.Option;
import weka.core.OptionMetadata;
import weka.core.Randomizable;
import weka.core.TechnicalInformationHandler;
import weka.core.Utils;
import weka.gui.Logger;
import weka.gui.ProgrammaticProperty;

/**
 * A clusterer with a plane per cluster. A subclass gives the method, its options, a summary and a
 * citation.
 */
public abstract class KernelClusterer extends AbstractClusterer
    implements Randomizable, LogHandler, TechnicalInformationHandler {
  private static final long serialVersionUID = 1;

  private final SharedOptions shared = new SharedOptions();
  private int numDecimalPlaces = 4;
  private @Nullable Trained trained;
  private transient @Nullable Logger log;

  private static final class Trained implements Serializable {
    private static final long serialVersionUID = 1;

    final Fitted fitted;
    final List<Plane> planes;

    /** Null in a model of release 1.0.0. */
    final @Nullable ClusterSummary summary;

    private transient volatile @Nullable PlaneSet together;

    Trained(List<Plane> planes, Fitted fitted, ClusterSummary summary) {
      this.summary = summary;
      this.planes = planes;
      this.fitted = fitted;
    }

    PlaneSet together() {
      PlaneSet known = together;
      if (known == null) {
        known = PlaneSet.of(planes);
        together = known;
      }
      return known;
    }
  }

  /** The method with the current options, which have been checked. */
  protected abstract ClusterMethod method();

  /** What the scheme is and when to use it. The citation is added to it. */
  protected abstract String summary();

  public String globalInfo() {
    return summary() + "\n\nFor more information, see:\n\n" + getTechnicalInformation();
  }

  @Override
  public Capabilities getCapabilities() {
    Capabilities capabilities = super.getCapabilities();
    capabilities.disableAll();
    capabilities.enable(Capability.NO_CLASS);
    capabilities.enable(Capability.NUMERIC_ATTRIBUTES);
    capabilities.enable(Capability.DATE_ATTRIBUTES);
    capabilities.enable(Capability.NOMINAL_ATTRIBUTES);
    capabilities.enable(Capability.MISSING_VALUES);
    return capabilities;
  }

  @Override
  public void buildClusterer(Instances data) throws Exception {
    Options.check(this);
    DataCheck.require(getCapabilities(), data);
    trained =
        Training.run(
            data,
            Training.Use.of(data, true, false),
            shared,
            new StatusLine(getClass().getSimpleName(), log),
            this::fit);
  }

  private Trained fit(Training training) {
    KernelInput.of(shared.kernel).distanceWarning().ifPresent(training.work().log()::warn);
    List<Plane> planes = method().fit(training.rows(), training.work());
    int[] clusters =
        Arrays.stream(PlaneSet.of(planes).values(training.rows(), training.work().workers()))
            .mapToInt(values -> Utils.minIndex(Arrays.stream(values).map(Math::abs).toArray()))
            .toArray();
    ClusterSummary summary =
        ClusterSummary.of(
            training.encoding().header(), training.instances(), clusters, planes.size());
    return new Trained(planes, Fitted.of(training), summary);
  }

  /** |f| for each cluster's plane. The row belongs to the first of the least. */
  public double[] decisionValues(Instance instance) throws Exception {
    Trained now = trained();
    double[] values = now.fitted.predict(List.of(instance), 1, now.together()::values)[0];
    Fitted.requireFinite(values);
    return Arrays.stream(values).map(Math::abs).toArray();
  }

  @Override
  public int clusterInstance(Instance instance) throws Exception {
    return Utils.minIndex(decisionValues(instance));
  }

  /** The clusters of the model; before training, it throws. */
  @Override
  public int numberOfClusters() {
    return trained().planes.size();
  }

  @Override
  public String toString() {
    String name = getClass().getSimpleName();
    Trained now = trained;
    if (now == null) {
      return name + ": no model built yet.";
    }
    ModelText text = new ModelText(name, now.fitted, now.together().rowsKept(), numDecimalPlaces);
    if (now.summary != null) {
      text.line("").append(now.summary.describe(now.fitted.encoding().header(), numDecimalPlaces));
    }
    if (now.planes.size() == 1) {
      return text.line("").line("Every row is in cluster 0.").toString();
    }
    text.line("").line("A row joins the cluster whose plane has the least |f| at that row.");
    for (int c = 0; c < now.planes.size(); c++) {
      text.plane("plane " + (c + 1) + " (cluster " + c + ")", now.planes.get(c));
    }
    return text.toString();
  }

  final List<ModelPlanes> planes() {
    return ModelPlanes.ofClusters(trained().fitted, trained().planes);
  }

  private Trained trained() {
    if (trained == null) {
      throw new IllegalStateException(
          getClass().getSimpleName() + " has no model yet. Call buildClusterer first.");
    }
    return trained;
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
    Options.set(this, options, KernelClusterer.class, parsed -> {});
  }

  @Override
  public void run(Object scheme, String[] options) {
    CommandLine.run(() -> System.out.println(ClusterReport.of((Clusterer) scheme, options)));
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
  public int getNumDecimalPlaces() {
    return numDecimalPlaces;
  }

  public void setNumDecimalPlaces(int value) {
    numDecimalPlaces = value;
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
