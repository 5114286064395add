package twinsvm.bridge;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import twinsvm.bridge.inputs.TuningData;
import twinsvm.bridge.inputs.Weights;
import twinsvm.bridge.options.Options;
import twinsvm.bridge.text.SearchText;
import twinsvm.selection.tuning.Entry;
import twinsvm.selection.tuning.FitCount;
import twinsvm.selection.tuning.Grid;
import twinsvm.selection.tuning.Halving;
import twinsvm.selection.tuning.Halving.Round;
import twinsvm.selection.tuning.Metric;
import twinsvm.selection.tuning.Outcome;
import twinsvm.selection.tuning.Point;
import weka.classifiers.Classifier;
import weka.core.Capabilities;
import weka.core.OptionMetadata;

/** Tunes any classifier or regressor, by cross-validating copies of it over a search space. */
public abstract class SpaceTuner extends Tuner {
  private static final long serialVersionUID = 1;

  private static final int DEFAULT_BUDGET = 250;

  /** A first sample has at most so many labelled rows, or so many a class. */
  private static final int FEW_ROWS = 400;

  private static final int FEW_PER_CLASS = 50;

  /** Once this many rows are held out, the remaining folds are skipped. */
  private static final double AMPLE_HELD_OUT = 3000;

  /** What a candidate is solved to unless the scheme says otherwise. The winner is not. */
  private static final double ROUGH_TOLERANCE = 5e-3;

  private Classifier classifier;
  private String space = "";

  protected SpaceTuner(StrictClassifier defaultScheme) {
    super(DEFAULT_BUDGET);
    classifier = defaultScheme;
  }

  @Override
  protected void checkOptions() {
    searchSpace("");
  }

  @Override
  final SearchText.Wording wording() {
    return winner() instanceof ForeignScheme
        ? SearchText.Wording.FLAGS
        : SearchText.Wording.OPTIONS;
  }

  private StrictClassifier scheme() {
    if (classifier instanceof Tuner) {
      throw new IllegalArgumentException(
          "Option -W takes a scheme that is no tuner itself, such as .PinballSVM, but got "
              + classifier.getClass().getSimpleName()
              + ". Run that on its own.");
    }
    if (classifier instanceof StrictClassifier own) {
      return own;
    }
    if (space.isBlank()) {
      throw new IllegalArgumentException(
          "Option -W names "
              + classifier.getClass().getSimpleName()
              + ", which is not of twinSVM and so needs -space. Give it the flags to"
              + " search and their values, such as \"C: 0.1, 1, 10\" for SMO.");
    }
    ForeignScheme foreign = new ForeignScheme();
    foreign.setClassifier(classifier);
    return foreign;
  }

  private SearchSpace searchSpace(String excluded) {
    StrictClassifier scheme = scheme();
    Options.check(scheme);
    StrictClassifier base = Options.copy(scheme, StrictClassifier.class);
    base.setDoNotCheckCapabilities(
        scheme.getDoNotCheckCapabilities() || getDoNotCheckCapabilities());
    base.alsoExclude(excluded);
    return SearchSpace.of(base, space);
  }

  @Override
  public Capabilities getCapabilities() {
    Capabilities capabilities = classifier.getCapabilities();
    for (Capabilities.Capability capability : Capabilities.Capability.values()) {
      capabilities.enableDependency(capability);
    }
    if (!getGroup().isEmpty() || !getExcluded().isBlank()) {
      capabilities.enable(Capabilities.Capability.STRING_ATTRIBUTES);
    }
    capabilities.setOwner(this);
    return capabilities;
  }

  @Override
  final TuningOutcome choose(TuningData given, Metric metric, FitCount count)
      throws InterruptedException {
    SearchSpace within = searchSpace(given.excluded());
    boolean weighted = Weights.matterTo(classifier);
    FoldFits fits = new FoldFits(given, weighted, getNumExecutionSlots(), getSeed(), count);
    List<Round> rounds = rounds(fits.labelledRows(), Math.max(1, fits.classCount()));
    Grid grid = within.grid();
    Halving halving = new Halving(grid, rounds, fits.labelledRows() < 2 ? 0 : getBudget() - 1);
    List<Point> seeds = new ArrayList<>(List.of(within.start()));
    seeds.addAll(grid.draw(halving.firstQuota() / 2 + 1, getSeed()));
    List<Entry> entries =
        Training.stoppable(
            () -> halving.run(seeds, round -> scorer(within, fits, round, metric), count));
    List<Entry> ranked = Entry.ranked(entries, grid, metric);
    List<TuningOutcome.Column> columns =
        IntStream.range(0, within.axes().size())
            .mapToObj(axis -> new TuningOutcome.Column(within.axes().get(axis).name(), axis))
            .toList();
    if (ranked.isEmpty() || ranked.get(0).outcome().failed()) {
      return new TuningOutcome(unsearched(within, seeds), List.of(), within::at, columns, "");
    }
    String scoring = scoring(ranked.get(0).rows(), given.groupCount());
    return new TuningOutcome(
        within.at(ranked.get(0).point()), ranked, within::at, columns, scoring);
  }

  /** The scheme as it was given, or else a point of the user's space, which must be kept to. */
  private StrictClassifier unsearched(SearchSpace within, List<Point> seeds) {
    return space.isBlank()
        ? within.scheme()
        : within.at(
            seeds.stream().filter(within.grid().allowed()).findFirst().orElse(seeds.get(0)));
  }

  private List<Round> rounds(int labelled, int classes) {
    return Halving.sizes(labelled, rows -> rows <= Math.max(FEW_ROWS, FEW_PER_CLASS * classes))
        .stream()
        .map(rows -> new Round(rows, foldsUsed(rows)))
        .toList();
  }

  private int foldCount(int rows) {
    return Math.max(2, Math.min(getFolds(), rows));
  }

  private int foldsUsed(int rows) {
    return (int) Math.ceil(foldCount(rows) * Math.min(1, AMPLE_HELD_OUT / rows));
  }

  private String scoring(int rows, int groups) {
    int folds = groups > 1 ? Math.min(groups, foldCount(rows)) : foldCount(rows);
    return foldsUsed(rows) >= folds
        ? folds + "-fold cross-validation"
        : "holding out " + foldsUsed(rows) + " of " + folds + " folds";
  }

  private Halving.Scorer scorer(SearchSpace within, FoldFits fits, Round round, Metric metric) {
    FoldFits.Cut cut = fits.cut(round.rows(), foldCount(round.rows()), round.fitsEach());
    return points -> {
      List<StrictClassifier> schemes = points.stream().map(within::at).toList();
      for (StrictClassifier each : schemes) {
        if (each instanceof KernelScheme scheme && scheme.getTolerance() == 0) {
          scheme.setTolerance(ROUGH_TOLERANCE);
        }
      }
      try {
        return fits.run(schemes, cut).stream()
            .map(held -> held.map(h -> h.judged(cut.answers(), metric)).orElse(Outcome.FAILED))
            .toList();
      } catch (InterruptedException stopped) {
        throw (CancellationException) new CancellationException("Stopped").initCause(stopped);
      }
    };
  }

  @OptionMetadata(
      displayName = "classifier",
      description =
          "The classifier or regressor to tune, with its options after --; one that is not of"
              + " twinSVM needs a space.",
      commandLineParamName = "W",
      commandLineParamSynopsis = "-W <scheme>",
      displayOrder = 1)
  public Classifier getClassifier() {
    return classifier;
  }

  public void setClassifier(Classifier value) {
    classifier = value;
  }

  @OptionMetadata(
      displayName = "space",
      description =
          "The options to search in place of the scheme's own choice, each with its smoothest value"
              + " first, as in \"c1=c2: 1, 4; N: 1, 0\".",
      commandLineParamName = "space",
      commandLineParamSynopsis = "-space <text>",
      displayOrder = 2)
  public String getSpace() {
    return space;
  }

  public void setSpace(String value) {
    space = value;
  }
}
