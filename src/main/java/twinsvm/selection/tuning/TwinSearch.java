package twinsvm.selection.tuning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import twinsvm.data.Rows;
import twinsvm.data.Scaling;
import twinsvm.kernel.Gaussian;
import twinsvm.kernel.KernelFunction;
import twinsvm.kernel.Polynomial;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.selection.tuning.Halving.Round;
import twinsvm.solver.dispatch.Workspace;

/**
 * Chooses a twin model. Least squares candidates find the kernel, the scaling and the ridge, each
 * by one closed-form leave-one-out fit. The hinge and pinball losses reuse the best one's kernel.
 * Where the rows are too many to factor, less regularised models are then scored on ever larger
 * samples.
 */
public final class TwinSearch {
  /**
   * The largest sample costs as much to factor as this many rows, or has half of all up to the
   * most.
   */
  private static final int AMPLE_ROWS = 2000;

  private static final int MOST_ROWS = 3000;

  /** What a sample may take of the heap, for each pair of its rows. */
  private static final double BYTES_PER_PAIR = 100;

  /** A first sample has at most so many rows, or so many a class. */
  private static final int FEW_ROWS = 350;

  private static final int FEW_PER_CLASS = 40;

  /** Another loss goes on to the last sample if it comes this near the best loss before it. */
  private static final double PROMISING = 1.02;

  /** On n rows, a loss that is lower by a share of this over the root of n is clearly lower. */
  private static final double CLEAR_LEAD = 1.6;

  /** A sample that holds out one fold must be this many times the last one, to tell as much. */
  private static final double WORTH_GROWING = 2.5;

  private static final int GROWN_FOLDS = 5;
  private static final int MOST_GROWN_ROWS = 40_000;
  private static final int FITS_PER_GROWN_SAMPLE = 6;

  private final Task task;
  private final TwinSpace space;
  private final Folds folds;
  private final Workers workers;
  private final FitCount count;
  private final Map<Point, Double> freedom = new HashMap<>();
  private @Nullable RoundSample latest;

  /**
   * All the labelled rows under one scaling.
   *
   * @param variance summed over the columns
   * @param origin a numeric target is origin + spread x its scaled value
   */
  public record Encoded(Rows rows, double variance, double origin, double spread) {
    /** As AutoRBFKernel has it. */
    double gamma(TwinSetting setting) {
      return variance > 1e-300 ? setting.width() / variance : setting.width();
    }
  }

  /**
   * What to search on, and how hard.
   *
   * @param encodings the scalings to choose among, the preferred one first
   * @param learned null if no kernel was learned
   * @param budget the most fits, without the final one
   */
  public record Task(
      Targets answers,
      Map<Scaling, Encoded> encodings,
      @Nullable CrossFittedKernel learned,
      Metric metric,
      int budget,
      int folds,
      long seed) {}

  public TwinSearch(Task task, Workers workers, FitCount count) {
    this.task = task;
    this.workers = workers;
    this.count = count;
    space =
        new TwinSpace(
            task.answers,
            task.metric,
            List.copyOf(task.encodings.keySet()),
            task.learned == null ? 0 : task.learned.ridge());
    folds = new Folds(task.answers, task.seed);
  }

  public TwinSetting setting(Point point) {
    return space.setting(point);
  }

  /** The setting to use where the budget allows no search. */
  public TwinSetting firstGuess() {
    return space.setting(space.seeds().get(0));
  }

  /** How to solve the first of these candidates on all rows. */
  public Refit refit(List<Entry> ranked) {
    if (ranked.isEmpty()) {
      return Refit.USUAL;
    }
    return refit(ranked.get(0), task.answers);
  }

  private Refit refit(Entry winner, Targets rows) {
    double needed =
        freedom.getOrDefault(winner.point().with(TwinSpace.LOSS, 0), (double) winner.rows());
    return Refit.of(setting(winner.point()), rows, winner.rows(), needed);
  }

  /** Each candidate once, the winner first. */
  public List<Entry> run() {
    List<Integer> sizes = sampleSizes();
    int foldCount = Math.min(task.folds, sizes.get(0));
    int others = space.otherLosses(space.seeds().get(0)).size() + (sizes.size() > 1 ? 1 : 0);
    int reserved = foldCount > 1 && 3 * others * foldCount <= task.budget ? others * foldCount : 0;
    List<Round> grown = grownSamples(sizes.get(sizes.size() - 1));
    int forGrowing = Math.min(task.budget / 4, FITS_PER_GROWN_SAMPLE * grown.size());
    count.plan(reserved + forGrowing);
    List<Entry> learned =
        sizes.stream().skip(Math.max(0, sizes.size() - 2)).flatMap(this::learned).toList();
    Grid grid = space.grid();
    List<Round> rounds = sizes.stream().map(rows -> new Round(rows, 1)).toList();
    List<Entry> entries =
        new ArrayList<>(
            new Halving(grid, rounds, task.budget - reserved - forGrowing - learned.size())
                .run(
                    space.seeds(),
                    round -> points -> squares(points, round.rows()),
                    count,
                    best -> isFarBehind(best, learned)));
    Entry leader = Entry.ranked(entries, grid, task.metric).stream().findFirst().orElse(null);
    if (reserved > 0 && leader != null && !isFarBehind(leader, learned)) {
      entries.addAll(challenge(entries, leader, foldCount));
    }
    latest = null;
    entries.addAll(learned);
    count.plan(-forGrowing);
    List<Entry> ranked = Entry.ranked(entries, grid, task.metric);
    if (forGrowing > 0 && !setting(ranked.get(0).point()).isLearned()) {
      entries.addAll(grow(ranked, grown, forGrowing));
    }
    return Entry.ranked(entries, grid, task.metric);
  }

  /** Whether the learned kernel did better on the same rows, by more than chance would explain. */
  private static boolean isFarBehind(Entry entry, List<Entry> learned) {
    double bar = entry.outcome().loss() * (1 - CLEAR_LEAD / Math.sqrt(entry.rows()));
    return learned.stream()
        .filter(rival -> rival.rows() == entry.rows() && !rival.outcome().collapsed())
        .anyMatch(rival -> rival.outcome().loss() < bar);
  }

  private Stream<Entry> learned(int rows) {
    CrossFittedKernel kernel = task.learned;
    if (kernel == null) {
      return Stream.empty();
    }
    RoundSample sample = sample(rows);
    LearnedTrial trial = new LearnedTrial(sample, kernel);
    List<Entry> entries = new ArrayList<>();
    count.plan(space.learned().size());
    for (Point point : space.learned()) {
      Outcome outcome = trial.run(setting(point)).judged(sample.answers(), task.metric);
      entries.add(new Entry(point, rows, outcome));
      freedom.put(point, trial.freedom());
      count.addOne();
    }
    return entries.stream();
  }

  private List<Round> grownSamples(int factored) {
    double fewest = WORTH_GROWING * factored;
    return Halving.sizes(Math.min(task.answers.size(), MOST_GROWN_ROWS), rows -> rows <= fewest)
        .stream()
        .filter(rows -> rows > fewest)
        .map(rows -> new Round(rows, 1))
        .toList();
  }

  /** More rows support a more flexible model, so that is the only way to look. */
  private List<Entry> grow(List<Entry> ranked, List<Round> samples, int budget) {
    Entry leader = ranked.get(0);
    Point base =
        TwinSpace.forDescent(
            ranked.stream()
                .map(Entry::point)
                .filter(point -> setting(point).width() > 0)
                .findFirst()
                .orElse(space.seeds().get(0)));
    Halving.Stage stage =
        round ->
            points -> points.stream().map(point -> holdOut(point, leader, round.rows())).toList();
    return new Halving(space.beyond(base, leader.point()), samples, budget)
        .run(List.of(leader.point(), base), stage, count);
  }

  private Outcome holdOut(Point point, Entry leader, int rows) {
    TwinSetting setting = setting(point);
    RoundSample sample = sample(rows);
    Encoded encoded = sample.encoded(setting);
    FoldSplit split = FoldSplit.of(sample.answers(), GROWN_FOLDS);
    TwinFold fold = new TwinFold(sample.rows(setting), sample.answers(), encoded, split, 0);
    Refit solving = point.equals(leader.point()) ? refit(leader, fold.answers()) : Refit.USUAL;
    KernelFunction kernel =
        setting.isLinear() ? Polynomial.LINEAR : new Gaussian(encoded.gamma(setting));
    HeldOut held =
        fold.fit(
            setting,
            new Workspace.Settings(kernel, solving.landmarks(), solving.tolerance(), task.seed),
            workers,
            unused -> count.show());
    count.addOne();
    return held.judged(sample.answers().select(split.heldOut(0)), task.metric);
  }

  private List<Integer> sampleSizes() {
    Targets answers = task.answers;
    int classes = answers.areNumbers() ? 1 : Vectors.nonZero(answers.classWeights()).length;
    double wanted =
        Math.max(AMPLE_ROWS / Math.cbrt(factorisationWork(answers)), answers.size() / 2.0);
    double room = Math.sqrt(Runtime.getRuntime().maxMemory() / BYTES_PER_PAIR);
    int largest = (int) Math.min(Math.min(answers.size(), wanted), Math.min(MOST_ROWS, room));
    return Halving.sizes(largest, rows -> rows <= Math.max(FEW_ROWS, FEW_PER_CLASS * classes));
  }

  /** That of all pairs of classes, relative to one factorisation of all the rows. */
  private static double factorisationWork(Targets answers) {
    if (answers.areNumbers()) {
      return 1;
    }
    double[] shares = new double[answers.classCount()];
    Arrays.stream(answers.values()).forEach(label -> shares[(int) label] += 1.0 / answers.size());
    double squares = Vectors.dot(shares, shares);
    double cubes = Arrays.stream(shares).map(share -> share * share * share).sum();
    // The sum of (a + b)^3 over the pairs of k shares that add up to 1.
    return Math.max(cubes, (Vectors.nonZero(shares).length - 4) * cubes + 3 * squares);
  }

  private RoundSample sample(int rows) {
    if (latest == null || latest.size() != rows) {
      latest = new RoundSample(folds.sample(rows), task.answers, task.encodings, workers);
    }
    return latest;
  }

  private List<Outcome> squares(List<Point> points, int rows) {
    RoundSample sample = sample(rows);
    List<Outcome> outcomes = new ArrayList<>();
    for (int from = 0; from < points.size(); from += sample.capacity()) {
      List<Point> some = points.subList(from, Math.min(points.size(), from + sample.capacity()));
      List<SquaresTrial> trials =
          some.stream()
              .map(this::setting)
              .map(each -> new SquaresTrial(sample, each, sample.kernel(each)))
              .toList();
      outcomes.addAll(
          workers.map(
              trials.size(),
              k -> {
                Outcome outcome = trials.get(k).run().judged(sample.answers(), task.metric);
                count.addOne();
                return outcome;
              }));
      for (int k = 0; k < some.size(); k++) {
        freedom.put(some.get(k), trials.get(k).freedom());
      }
    }
    return outcomes;
  }

  /**
   * The other losses are scored on the sample before the last, and the best goes on if it is close.
   */
  private List<Entry> challenge(List<Entry> squares, Entry leader, int foldCount) {
    int rows =
        squares.stream()
            .mapToInt(Entry::rows)
            .filter(size -> size < leader.rows())
            .max()
            .orElse(leader.rows());
    List<Entry> entries = new ArrayList<>(path(space.otherLosses(leader.point()), rows, foldCount));
    Entry best = entries.stream().min(Entry.BY_LOSS).orElseThrow();
    double toBeat =
        squares.stream()
            .filter(entry -> entry.rows() == rows)
            .mapToDouble(entry -> entry.outcome().loss())
            .min()
            .orElseThrow();
    if (rows < leader.rows()
        && !best.outcome().collapsed()
        && best.outcome().loss() <= PROMISING * toBeat) {
      entries.addAll(path(List.of(best.point()), leader.rows(), foldCount));
    }
    return entries;
  }

  private List<Entry> path(List<Point> points, int rows, int foldCount) {
    RoundSample sample = sample(rows);
    List<HeldOut> results =
        new PathTrial(sample, points.stream().map(this::setting).toList(), task.seed)
            .run(foldCount, count);
    return IntStream.range(0, points.size())
        .mapToObj(
            k ->
                new Entry(
                    points.get(k), rows, results.get(k).judged(sample.answers(), task.metric)))
        .toList();
  }
}
