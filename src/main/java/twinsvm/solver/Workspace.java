package twinsvm.solver;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import twinsvm.data.Group;
import twinsvm.data.Rows;
import twinsvm.kernel.CompactSurface;
import twinsvm.kernel.FeatureMap;
import twinsvm.kernel.Features;
import twinsvm.kernel.KernelFunction;
import twinsvm.kernel.KernelMatrix;
import twinsvm.kernel.LinearFeatures;
import twinsvm.kernel.NystromFeatures;
import twinsvm.kernel.SurfaceFeatures;
import twinsvm.math.Limits;
import twinsvm.math.Memory;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;

/** A method's way into the core: it makes feature maps, solves problems and collects the report. */
public final class Workspace {
  /** The value of landmarks that leaves their number to the core. */
  public static final int AUTOMATIC = -1;

  /** Beyond this many rows, the exact kernel takes minutes. */
  private static final int MOST_EXACT_ROWS = 100_000;

  /** Explicit features cost rows x landmarks^2, which the automatic number holds to this. */
  private static final double LANDMARK_WORK = 1e11;

  private static final int MOST_LANDMARKS = 2000;
  private static final int FEWEST_LANDMARKS = 500;

  /** How far, squared, a compact surface may leave any basis row from its span. */
  private static final double MOST_RESIDUAL = 0.01;

  private final Settings settings;
  private final Run run;
  private final long cacheBytes;
  private Report report = Report.EMPTY;

  /**
   * The options that all methods share.
   *
   * @param landmarks basis rows: 0 for all, or {@link #AUTOMATIC}
   * @param tolerance the relative duality gap to reach, or 0 for one that suits the size
   */
  public record Settings(KernelFunction kernel, int landmarks, double tolerance, long seed) {}

  /** The number of training rows, over all classes, decides the default tolerance. */
  public Workspace(Settings settings, int trainingRows, Workers workers, Progress progress) {
    this(
        settings,
        new Run(Accuracy.of(settings.tolerance, trainingRows), settings.seed, workers, progress),
        Memory.available() * 6 / 10);
  }

  private Workspace(Settings settings, Run run, long cacheBytes) {
    this.settings = settings;
    this.run = run;
    this.cacheBytes = cacheBytes;
  }

  /** A workspace with a report of its own, for one of several fits that run side by side. */
  public Workspace part(int index, int count) {
    Progress progress =
        count == 1
            ? run.listener()
            : text -> progress(() -> "model " + (index + 1) + " of " + count + ", " + text.get());
    return new Workspace(
        settings,
        new Run(run.accuracy(), run.seed(), workers(), progress),
        cacheBytes / Math.min(count, workers().threads()));
  }

  /** Runs fits in parallel, each in a part of its own, and enters their reports in order. */
  public <T> List<T> sideBySide(int count, BiFunction<Workspace, Integer, T> fit) {
    List<Workspace> parts = IntStream.range(0, count).mapToObj(k -> part(k, count)).toList();
    List<T> results = workers().map(count, k -> fit.apply(parts.get(k), k));
    add(Report.of(parts.stream().map(Workspace::report).toList()));
    return results;
  }

  public Settings settings() {
    return settings;
  }

  /** The relative duality gap that solves must reach. */
  public double tolerance() {
    return run.accuracy().required();
  }

  Run run() {
    return run;
  }

  public Workers workers() {
    return run.workers();
  }

  /** The kernel's own feature map and a bias of 1: exact while that is affordable. */
  public FeatureMap kernelTrick(Rows rows) {
    return kernelTrick(rows, MOST_EXACT_ROWS);
  }

  /** The same for a solver that can afford another number of rows. */
  public FeatureMap kernelTrick(Rows rows, int mostExactRows) {
    return kernelMap(rows, mostExactRows, 1);
  }

  /** The kernel trick without a bias. */
  public FeatureMap throughOrigin(Rows rows) {
    return kernelMap(rows, MOST_EXACT_ROWS, 0);
  }

  private FeatureMap kernelMap(Rows rows, int mostExactRows, double bias) {
    int landmarks = settings.landmarks;
    boolean exact =
        landmarks == AUTOMATIC
            ? rows.size() <= mostExactRows
            : landmarks == 0 || landmarks >= rows.size();
    return exact && !settings.kernel.isLinear()
        ? matrix(rows, bias)
        : kernelCoordinates(rows, bias);
  }

  /** The kernel's own feature map in explicit coordinates, with the given constant feature. */
  public Features kernelCoordinates(Rows rows, double bias) {
    return settings.kernel.isLinear()
        ? new LinearFeatures(rows, bias, workers())
        : NystromFeatures.of(matrix(rows, bias), landmarks(rows));
  }

  /** The surface (K(x, X), 1) for the rows X that have weight; the rows themselves if linear. */
  public Features surface(Rows rows, double[] weights) {
    if (settings.kernel.isLinear()) {
      return new LinearFeatures(rows, 1, workers());
    }
    return new SurfaceFeatures(matrix(rows, 1), surfaceBasis(rows, weights, 1), weights);
  }

  /**
   * The same surface, less the directions that this ridge would hold at 0 within the tolerance. Its
   * coordinates need not be the basis rows' coefficients. Landmarks also stand for the rows left
   * out, so that the ridge acts as it would on every row.
   *
   * @param solves about how many problems will be solved, which lowers the automatic landmarks
   */
  public Features compactSurface(Rows rows, double[] weights, double ridge, int solves) {
    if (settings.kernel.isLinear()) {
      return surface(rows, weights);
    }
    int[] chosen = surfaceBasis(rows, weights, solves);
    Group basis = new Group(chosen, Vectors.select(weights, chosen));
    return compactSurface(rows, basis, Vectors.sum(weights), ridge);
  }

  /** The same on a given basis, which stands for rows of this total weight. */
  Features compactSurface(Rows rows, Group chosen, double totalWeight, double ridge) {
    double share = chosen.totalWeight() / totalWeight;
    Group basis = new Group(chosen.rows(), Vectors.scaled(1 / share, chosen.weights()));
    // A direction with this residual has a singular value of about residual x gain.
    double gain = Math.sqrt(totalWeight * basis.totalWeight()) / basis.size();
    double residual =
        Math.min(MOST_RESIDUAL, 10 * tolerance() * Math.min(1, Math.sqrt(ridge) / gain));
    return CompactSurface.of(matrix(rows, 1), basis, residual)
        .orElseGet(
            () -> new SurfaceFeatures(matrix(rows, 1), basis.rows(), basis.spread(rows.size())));
  }

  private int[] surfaceBasis(Rows rows, double[] weights, int solves) {
    int[] weighted = Vectors.nonZero(weights);
    return Arrays.stream(landmarks(rows.select(weighted), LANDMARK_WORK / solves))
        .map(k -> weighted[k])
        .toArray();
  }

  /** The exact kernel among the rows, whatever the landmarks. */
  public KernelMatrix matrix(Rows rows, double bias) {
    return new KernelMatrix(settings.kernel, rows, bias, workers(), cacheBytes);
  }

  /** Solves problems over the same rows, sharing what work it can. */
  public List<Solution> solve(FeatureMap phi, Problem... problems) {
    return recorded(Solvers.solve(phi, List.of(problems), run));
  }

  /** Solves least squares problems by greedy coordinate descent, to a tolerance on the scores. */
  public List<Solution> solveGreedily(KernelMatrix phi, double tolerance, Problem... problems) {
    return recorded(
        workers().map(problems.length, p -> GreedyDescent.solve(phi, problems[p], tolerance, run)));
  }

  /** Enters solutions in the report, with a warning for any that did not converge. */
  public List<Solution> recorded(List<Solution> solutions) {
    for (Solution solution : solutions) {
      Convergence end = solution.convergence();
      add(new Report(List.of(end), List.of(), List.of()));
      if (!end.converged()) {
        warn(
            "The solver ("
                + end.solver()
                + ") stopped before reaching its tolerance, so the model is not the optimum."
                + " Standardise measurements (-N 1) but not sparse counts (-N 2), lower the costs,"
                + " raise the ridges, or loosen -tolerance.");
      }
    }
    return solutions;
  }

  /** Shows where a long loop is, and lets the user stop it. */
  public void progress(Supplier<String> message) {
    workers().checkStop();
    run.listener().report(message);
  }

  public void note(String fact) {
    add(new Report(List.of(), List.of(fact), List.of()));
  }

  /** The text names the cause and the remedy. */
  public void warn(String text) {
    add(new Report(List.of(), List.of(), List.of(text)));
  }

  public synchronized void add(Report more) {
    report = report.plus(more);
  }

  public synchronized Report report() {
    return report;
  }

  /** The rows of the basis, with a note in the report if they are not all. */
  public int[] landmarks(Rows rows) {
    return landmarks(rows, LANDMARK_WORK);
  }

  /** The same for a solver that can afford another amount of rows x landmarks^2. */
  public int[] landmarks(Rows rows, double work) {
    return Vectors.sample(rows.size(), affordable(rows.size(), work), settings.seed);
  }

  /** The size of the basis for this many rows and about this many problems. */
  int landmarkCount(long rows, int solves) {
    return affordable(rows, LANDMARK_WORK / solves);
  }

  private int affordable(long rows, double work) {
    long count = settings.landmarks == 0 ? rows : settings.landmarks;
    if (count == AUTOMATIC) {
      int affordable = (int) Math.sqrt(work / (double) rows) / 100 * 100;
      count = Math.max(FEWEST_LANDMARKS, Math.min(MOST_LANDMARKS, affordable));
    }
    if (count < rows) {
      note(
          "This model is approximate: its basis is "
              + count
              + " landmark rows drawn at random. Raise -landmarks for more accuracy; 0 takes every"
              + " row.");
    }
    count = Math.min(count, rows);
    if (count > Limits.BASIS_ROWS) {
      throw new IllegalArgumentException(
          "A basis of "
              + count
              + " rows costs time cubic in them, and the limit is "
              + Limits.BASIS_ROWS
              + ". Lower -landmarks.");
    }
    Memory.require(
        24 * Math.pow((double) count, 2), "A basis of " + count + " rows", "Lower -landmarks");
    return (int) count;
  }
}
