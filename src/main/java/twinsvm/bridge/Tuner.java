package twinsvm.bridge;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import twinsvm.bridge.inputs.InputChoice;
import twinsvm.bridge.inputs.NearCopies;
import twinsvm.bridge.inputs.TuningData;
import twinsvm.bridge.inputs.Weights;
import twinsvm.bridge.options.AttributeOption;
import twinsvm.bridge.options.Options;
import twinsvm.bridge.options.Range;
import twinsvm.bridge.ranking.AttributeRanking;
import twinsvm.bridge.report.Citation;
import twinsvm.bridge.report.StatusLine;
import twinsvm.bridge.text.SearchText;
import twinsvm.bridge.text.TunerText;
import twinsvm.data.Rows;
import twinsvm.data.Scaling;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.selection.tuning.FitCount;
import twinsvm.selection.tuning.Metric;
import twinsvm.selection.tuning.SearchResult;
import twinsvm.solver.Report;
import weka.core.AdditionalMeasureProducer;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.OptionMetadata;
import weka.core.Randomizable;
import weka.core.TechnicalInformation;
import weka.core.Utils;
import weka.core.WeightedInstancesHandler;

/** A scheme that searches for options, refits the winner on all rows, and predicts with that. */
public abstract class Tuner extends StrictClassifier
    implements Randomizable, AdditionalMeasureProducer, WeightedInstancesHandler {
  private static final long serialVersionUID = 1;

  private Metric metric = Metric.AUTO;
  private int budget;
  private int folds = 5;
  private int seed = 1;
  private int threads;
  private @Nullable String group;
  private @Nullable Finished finished;

  /** The last two are null in a model of release 1.0.0, and the ranking is for bags too. */
  private record Finished(
      StrictClassifier winner,
      SearchResult result,
      String scoring,
      @Nullable AttributeRanking ranking,
      @Nullable Report remarks)
      implements Serializable {
    private static final long serialVersionUID = 1;
  }

  Tuner(int defaultBudget) {
    budget = defaultBudget;
  }

  /** Searches by a metric that suits the class, with all of the budget but one fit. */
  abstract TuningOutcome choose(TuningData given, Metric chosen, FitCount count) throws Exception;

  /** Chooses among the offered inputs, and refuses data that the search cannot take. */
  InputChoice chooseInputs(Instances data, boolean[] offered) throws Exception {
    return InputChoice.of(offered);
  }

  @Override
  public void buildClassifier(Instances data) throws Exception {
    Options.check(this);
    checkOptions();
    boolean numbers = data.classIndex() >= 0 && data.classAttribute().isNumeric();
    Metric chosen = metricFor(numbers);
    TuningData given = prepare(data);
    TuningOutcome choice;
    int fits;
    try (StatusLine status = statusLine()) {
      FitCount count = new FitCount(status);
      choice = choose(given, chosen, count);
      fits = count.done() + 1;
    }
    StrictClassifier winner = refit(choice, data);
    finished =
        new Finished(
            winner,
            choice.result(chosen, numbers, fits),
            choice.scoring(),
            ranking(winner, given),
            remarks(given, winner));
  }

  private TuningData prepare(Instances data) throws Exception {
    boolean[] inputs = inputs(data);
    int named =
        getGroup().isEmpty() ? -1 : AttributeOption.find("-group", getGroup(), data).index();
    if (named >= 0) {
      inputs[named] = false;
    }
    TuningData given = TuningData.of(data, chooseInputs(data, inputs), named);
    if (named >= 0 && given.labelled().length > 1 && given.groupCount() == 1) {
      throw new IllegalArgumentException(
          "Option -group names attribute '"
              + data.attribute(named).name()
              + "', which puts all rows in one group, so none can be held out. Name another"
              + " attribute, or drop the option.");
    }
    return given;
  }

  private Rows standardised(List<Instance> rows, boolean[] inputs) {
    Workers workers = new Workers(threads);
    return new EncodingPlan(rows.get(0).dataset(), inputs, Scaling.STANDARDISE, true)
        .fit(rows, Vectors.filled(rows.size(), 1), workers)
        .encode(rows, workers);
  }

  /** What the user should know about the rows and the attributes. The warnings are logged too. */
  private Report remarks(TuningData given, StrictClassifier winner) throws InterruptedException {
    List<String> notes = new ArrayList<>(given.choice().notes());
    List<String> warnings = new ArrayList<>(given.choice().warnings());
    if (Weights.needDrawing(winner.named(), given.data())) {
      notes.add("The scheme takes no weights, so the rows of each fit were drawn by weight.");
    }
    int rows = given.labelled().length;
    if (given.groupCount() > 1 && given.groupCount() < rows) {
      notes.add(
          "Rows with the same "
              + (getGroup().isEmpty() ? "inputs" : "inputs or the same -group")
              + " were held out together: "
              + rows
              + " rows form "
              + given.groupCount()
              + " groups.");
    }
    if (getGroup().isEmpty()) {
      Training.stoppable(() -> NearCopies.warning(given, this::standardised))
          .ifPresent(warnings::add);
    }
    statusLine().warn(warnings);
    return new Report(List.of(), List.copyOf(notes), List.copyOf(warnings));
  }

  private @Nullable AttributeRanking ranking(StrictClassifier winner, TuningData given)
      throws Exception {
    boolean[] inputs = winner.inputs(given.data());
    return given.data().checkForAttributeType(Attribute.RELATIONAL)
        ? null
        : AttributeRanking.of(winner, given.data(), attribute -> inputs[attribute], seed);
  }

  private Metric metricFor(boolean numbers) {
    if (numbers && metric != Metric.AUTO && metric != Metric.RMSE) {
      throw new IllegalArgumentException(
          "Option -metric asks for "
              + metric.title()
              + ", which needs a nominal class, but this one is numeric. Use -metric rmse, or apply"
              + " NumericToNominal to the class.");
    }
    return numbers ? Metric.RMSE : metric == Metric.AUTO ? Metric.ACCURACY : metric;
  }

  private StrictClassifier refit(TuningOutcome choice, Instances data) throws Exception {
    StrictClassifier winner = choice.scheme();
    winner.setLog(getLog());
    winner.setDebug(getDebug() || winner.getDebug());
    winner.setNumDecimalPlaces(getNumDecimalPlaces());
    if (threads > 0) {
      winner.useThreads(threads);
    }
    if (winner instanceof KernelScheme own) {
      own.shared.tuned = !choice.ranked().isEmpty();
    }
    winner.calibrate(null, 0);
    winner.buildClassifier(Weights.suited(winner, data, seed));
    winner.setLog(null);
    if (!choice.ranked().isEmpty()) {
      winner.calibrate(choice.ranked().get(0).outcome().temperature(), folds);
    }
    return winner;
  }

  @Override
  final boolean hasCollapsed() {
    return winner().hasCollapsed();
  }

  /**
   * The winning scheme, trained on all rows. One from outside the package is in a ForeignScheme.
   */
  public StrictClassifier winner() {
    return finished().winner;
  }

  /** The winner's class and options, as they are typed on the command line. */
  public String winnerCommandLine() {
    return winner() instanceof ForeignScheme foreign
        ? foreign.commandLine()
        : SearchText.commandLine(winner());
  }

  /** Every candidate, with its selection score. */
  public SearchResult searchResult() {
    return finished().result;
  }

  /**
   * The inputs, ranked on the training rows by how much the predictions depend on them. It is empty
   * for multi-instance data, and for a model saved by release 1.0.0.
   */
  public Optional<AttributeRanking> attributeRanking() {
    return Optional.ofNullable(finished().ranking);
  }

  /** Those of the winner. */
  @Override
  public double[] decisionValues(Instance instance) throws Exception {
    return winner().decisionValues(instance);
  }

  @Override
  public double[] distributionForInstance(Instance instance) throws Exception {
    return winner().distributionForInstance(instance);
  }

  @Override
  public double[][] distributionsForInstances(Instances instances) throws Exception {
    return winner().distributionsForInstances(instances);
  }

  @Override
  public Enumeration<String> enumerateMeasures() {
    return Collections.enumeration(
        List.of(
            "measureFits",
            "measureSelectionScore",
            "measureRowsKept",
            "measurePasses",
            "measureGap"));
  }

  @Override
  public double getMeasure(String name) {
    if (finished == null) {
      return Utils.missingValue();
    }
    if (name.equalsIgnoreCase("measureFits")) {
      return finished.result.fits();
    }
    if (name.equalsIgnoreCase("measureSelectionScore")) {
      return finished.result.winner().map(SearchResult.Candidate::score).orElse(Double.NaN);
    }
    return finished.winner instanceof AdditionalMeasureProducer producer
        ? producer.getMeasure(name)
        : Utils.missingValue();
  }

  @Override
  public String toString() {
    Finished now = finished;
    return now == null
        ? getClass().getSimpleName() + ": no model built yet."
        : text(now)
            .whole(
                SearchText.candidates(now.result, now.scoring, wording(), getNumDecimalPlaces()),
                now.winner);
  }

  /** The model's text in brief: the winner, the attribute ranking and the notes on the data. */
  public String outline() {
    Fitted fitted = winner() instanceof KernelScheme scheme ? scheme.fitted() : null;
    return text(finished()).outline(fitted == null ? List.of() : fitted.report().notes());
  }

  private TunerText text(Finished now) {
    String opening =
        SearchText.opening(getClass().getSimpleName(), now.winner.named(), now.result, wording());
    return new TunerText(opening, now.ranking, now.remarks, winnerCommandLine());
  }

  SearchText.Wording wording() {
    return SearchText.Wording.LOSSES;
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Citation.inProceedings(
        "K. Jamieson and A. Talwalkar",
        "Non-stochastic best arm identification and hyperparameter optimization",
        "International Conference on Artificial Intelligence and Statistics",
        2016);
  }

  private Finished finished() {
    if (finished == null) {
      throw untrained();
    }
    return finished;
  }

  @OptionMetadata(
      displayName = "metric",
      description = "What to select by: auto is accuracy, or RMSE for a numeric class.",
      commandLineParamName = "metric",
      commandLineParamSynopsis = "-metric <name>",
      displayOrder = 10)
  public Metric getMetric() {
    return metric;
  }

  public void setMetric(Metric value) {
    metric = value;
  }

  @OptionMetadata(
      displayName = "budget",
      description = "The most fits, the last one on all rows included.",
      commandLineParamName = "budget",
      commandLineParamSynopsis = "-budget <integer>",
      displayOrder = 11)
  @Range(atLeast = 1)
  public int getBudget() {
    return budget;
  }

  public void setBudget(int value) {
    budget = value;
  }

  @OptionMetadata(
      displayName = "folds",
      description = "The inner folds, each of which takes one fit of a candidate.",
      commandLineParamName = "folds",
      commandLineParamSynopsis = "-folds <integer>",
      displayOrder = 12)
  @Range(atLeast = 2)
  public int getFolds() {
    return folds;
  }

  public void setFolds(int value) {
    folds = value;
  }

  @OptionMetadata(
      displayName = "group",
      description =
          "The name or number of an attribute, such as a patient, whose rows are held out together;"
              + " it is no input.",
      commandLineParamName = "group",
      commandLineParamSynopsis = "-group <attribute>",
      displayOrder = 13)
  public String getGroup() {
    return group == null ? "" : group;
  }

  public void setGroup(String value) {
    group = value;
  }

  @OptionMetadata(
      displayName = "seed",
      description = SharedOptions.SEED,
      commandLineParamName = "S",
      commandLineParamSynopsis = "-S <integer>",
      displayOrder = 105)
  @Override
  public int getSeed() {
    return seed;
  }

  @Override
  public void setSeed(int value) {
    seed = value;
  }

  @OptionMetadata(
      displayName = "numExecutionSlots",
      description = SharedOptions.THREADS,
      commandLineParamName = "num-slots",
      commandLineParamSynopsis = "-num-slots <integer>",
      displayOrder = 106)
  @Range(atLeast = 0)
  public int getNumExecutionSlots() {
    return threads;
  }

  public void setNumExecutionSlots(int value) {
    threads = value;
  }
}
