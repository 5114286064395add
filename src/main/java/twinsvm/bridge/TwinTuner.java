package twinsvm.bridge;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import twinsvm.bridge.checks.DataCheck;
import twinsvm.bridge.inputs.InputChoice;
import twinsvm.bridge.inputs.TuningData;
import twinsvm.bridge.options.KernelOption;
import twinsvm.bridge.options.LearningKernel;
import twinsvm.bridge.options.Options;
import twinsvm.bridge.options.Range;
import twinsvm.bridge.report.QuietLog;
import twinsvm.bridge.report.StatusLine;
import twinsvm.data.Scaling;
import twinsvm.math.Workers;
import twinsvm.selection.cells.CellPlan;
import twinsvm.selection.tuning.Entry;
import twinsvm.selection.tuning.FitCount;
import twinsvm.selection.tuning.Metric;
import twinsvm.selection.tuning.Refit;
import twinsvm.selection.tuning.Targets;
import twinsvm.selection.tuning.TwinSearch;
import twinsvm.selection.tuning.TwinSearch.Encoded;
import twinsvm.selection.tuning.TwinSetting;
import twinsvm.selection.tuning.TwinSpace;
import weka.classifiers.functions.supportVector.Kernel;
import weka.classifiers.functions.supportVector.PolyKernel;
import weka.classifiers.functions.supportVector.RBFKernel;
import weka.core.Attribute;
import weka.core.Capabilities;
import weka.core.Capabilities.Capability;
import weka.core.Instances;
import weka.core.OptionMetadata;
import weka.core.Utils;

/** Encodes the data once for each scaling, and leaves the search to {@link TwinSearch}. */
public abstract class TwinTuner extends Tuner {
  private static final long serialVersionUID = 1;

  private static final int DEFAULT_BUDGET = 80;

  /** Learning a kernel costs about as much as this many fits. */
  private static final int MIN_BUDGET_TO_LEARN = 20;

  private boolean keepIdentifiers;
  private int cellSize = CellPlan.AUTOMATIC;

  protected TwinTuner() {
    super(DEFAULT_BUDGET);
  }

  /** A new scheme with the setting's loss and costs. Its kernel and scaling are set for it. */
  protected abstract KernelScheme scheme(TwinSetting setting, boolean numericClass);

  @Override
  public KernelScheme winner() {
    return (KernelScheme) super.winner();
  }

  @Override
  public Capabilities getCapabilities() {
    Capabilities capabilities = super.getCapabilities();
    capabilities.enable(Capability.NOMINAL_CLASS);
    capabilities.enable(Capability.UNARY_CLASS);
    capabilities.enable(Capability.NUMERIC_CLASS);
    capabilities.enable(Capability.DATE_CLASS);
    capabilities.enable(Capability.STRING_ATTRIBUTES);
    return capabilities;
  }

  @Override
  final InputChoice chooseInputs(Instances data, boolean[] offered) throws Exception {
    DataCheck.requireTypes(getCapabilities(), data);
    DataCheck.requireNoMisreadNumbers(data, offered);
    InputChoice choice = InputChoice.automatic(data, offered, keepIdentifiers);
    DataCheck.requireLimits(data, choice.inputs());
    return choice;
  }

  @Override
  final TuningOutcome choose(TuningData given, Metric metric, FitCount count) throws Exception {
    Instances data = given.data();
    Training.Use use = Training.Use.of(given);
    StatusLine quiet = new StatusLine("", new QuietLog(count));
    LearnedSpace learned =
        getBudget() < MIN_BUDGET_TO_LEARN ? null : learn(data, use, quiet, count);
    Map<Scaling, Encoded> encodings = encodings(data, use, quiet);
    Targets answers = given.answers(true);
    int budget = answers.size() < 2 ? 0 : getBudget() - 1;
    TwinSearch search =
        new TwinSearch(
            new TwinSearch.Task(
                answers,
                encodings,
                learned == null ? null : learned.crossFitted(given.labelledRows()),
                metric,
                budget,
                getFolds(),
                getSeed()),
            new Workers(getNumExecutionSlots()),
            count);
    List<Entry> ranked = Training.stoppable(search::run);
    boolean numbers = answers.areNumbers();
    TwinSetting best =
        ranked.isEmpty() ? search.firstGuess() : search.setting(ranked.get(0).point());
    KernelScheme winner = complete(best, numbers);
    winner.setSeed(getSeed());
    winner.alsoExclude(given.excluded());
    winner.setTextAttributes(given.text());
    winner.shared.costsSuitWeights = true;
    winner.shared.learned = best.isLearned() ? learned : null;
    winner.setDoNotCheckCapabilities(getDoNotCheckCapabilities());
    Refit refit = search.refit(ranked);
    winner.setLandmarks(refit.landmarks());
    winner.setCellSize(cellSize);
    winner.setTolerance(refit.tolerance());
    return new TuningOutcome(
        winner,
        ranked,
        point -> complete(search.setting(point), numbers),
        columns(numbers),
        "leave-one-out or held-out folds");
  }

  /** What the winner would learn by itself; null where the data does not allow that. */
  private @Nullable LearnedSpace learn(
      Instances data, Training.Use use, StatusLine quiet, FitCount count)
      throws InterruptedException {
    SharedOptions options = new SharedOptions();
    options.threads = getNumExecutionSlots();
    return Training.run(
            data,
            use,
            options,
            quiet,
            training ->
                LearnedSpace.learn(
                    new LearnedSpace.Source(
                        training.encoding(), training.instances(), training.weights()),
                    (LearningKernel) learnedKernel(),
                    getSeed(),
                    training.work().workers(),
                    count.progress(),
                    whyNot -> {}))
        .orElse(null);
  }

  private Kernel learnedKernel() {
    String group =
        getGroup().isEmpty() ? "" : Utils.joinOptions(new String[] {"-group", getGroup()});
    return KernelOption.parse(".LearnedKernel -ridge 0 " + group);
  }

  private Map<Scaling, Encoded> encodings(Instances data, Training.Use use, StatusLine quiet)
      throws InterruptedException {
    Map<Scaling, Encoded> encodings = new LinkedHashMap<>();
    encodings.put(Scaling.STANDARDISE, encoded(data, use, Scaling.STANDARDISE, quiet));
    if (Collections.list(data.enumerateAttributes()).stream().anyMatch(Attribute::isNumeric)) {
      for (Scaling scaling : List.of(Scaling.NORMALISE, Scaling.NONE)) {
        try {
          encodings.put(scaling, encoded(data, use, scaling, quiet));
        } catch (IllegalArgumentException tooLarge) {
          // The values or the heap rule this scaling out, and the others remain.
        }
      }
    }
    return encodings;
  }

  private Encoded encoded(Instances data, Training.Use use, Scaling scaling, StatusLine quiet)
      throws InterruptedException {
    SharedOptions options = new SharedOptions();
    options.scaling = scaling;
    options.threads = getNumExecutionSlots();
    // Unscaled rows meet the RBF kernel only, and need its centring to keep their digits.
    options.kernel = scaling == Scaling.NONE ? new RBFKernel() : new PolyKernel();
    return Training.run(
        data,
        use,
        options,
        quiet,
        training -> {
          TargetScale target =
              data.classAttribute().isNumeric()
                  ? TargetScale.fit(data.classIndex(), scaling, training)
                  : new TargetScale(data.classIndex(), 0, 1);
          double variance = training.rows().totalVariance(training.weights());
          return new Encoded(training.rows(), variance, target.origin(), target.spread());
        });
  }

  private KernelScheme complete(TwinSetting setting, boolean numbers) {
    KernelScheme scheme = scheme(setting, numbers);
    if (setting.isLearned()) {
      scheme.setKernel(learnedKernel());
      return scheme;
    }
    scheme.setScaling(setting.scaling());
    scheme.setKernel(
        KernelOption.parse(
            setting.isLinear() ? ".PolyKernel" : ".AutoRBFKernel -M " + setting.width()));
    return scheme;
  }

  private static List<TuningOutcome.Column> columns(boolean numbers) {
    List<TuningOutcome.Column> columns = new ArrayList<>();
    columns.add(new TuningOutcome.Column("K", TwinSpace.KERNEL));
    columns.add(new TuningOutcome.Column("c3=c4", TwinSpace.RIDGE));
    columns.add(new TuningOutcome.Column("N", TwinSpace.SCALING));
    columns.add(new TuningOutcome.Column("c1=c2", TwinSpace.LOSS));
    if (!numbers) {
      columns.add(new TuningOutcome.Column("tau", TwinSpace.LOSS));
      columns.add(new TuningOutcome.Column("distance", TwinSpace.LOSS));
      columns.add(new TuningOutcome.Column("memberships", TwinSpace.BALANCE));
    }
    return columns;
  }

  @OptionMetadata(
      displayName = "keepIdentifiers",
      description = "Keeps attributes that look like identifiers, which are otherwise left out.",
      commandLineParamName = "keep-identifiers",
      commandLineParamSynopsis = "-keep-identifiers",
      commandLineParamIsFlag = true,
      displayOrder = 14)
  public boolean getKeepIdentifiers() {
    return keepIdentifiers;
  }

  public void setKeepIdentifiers(boolean value) {
    keepIdentifiers = value;
  }

  @OptionMetadata(
      displayName = "cellSize",
      description = SharedOptions.CELL_SIZE,
      commandLineParamName = "cell-size",
      commandLineParamSynopsis = "-cell-size <integer>",
      displayOrder = Options.STOCK)
  @Range(atLeast = -1)
  public int getCellSize() {
    return cellSize;
  }

  public void setCellSize(int value) {
    cellSize = value;
  }
}
