package twinsvm.solver.dispatch;

import java.io.Serializable;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import twinsvm.data.Rows;
import twinsvm.kernel.FeatureMap;
import twinsvm.kernel.KernelFunction;
import twinsvm.kernel.KernelMatrix;
import twinsvm.math.Memory;
import twinsvm.math.Workers;
import twinsvm.solver.Accuracy;
import twinsvm.solver.Problem;
import twinsvm.solver.Progress;
import twinsvm.solver.Report;
import twinsvm.solver.Run;
import twinsvm.solver.Solution;
import twinsvm.solver.Subproblem;
import twinsvm.solver.robust.GroupedProblem;
import twinsvm.solver.robust.NormPenalisedProblem;
import twinsvm.solver.robust.Optimum;

/** What a method is given to fit one model: feature maps, solvers, threads and a log. */
public final class Workspace {
  /** The share of the free heap that may hold kernel values. */
  private static final double CACHE_SHARE = 0.6;

  private final Settings settings;
  private final Run run;
  private final long cacheBytes;
  private final FitLog log = new FitLog();

  /**
   * The options that all methods share.
   *
   * @param landmarks basis rows: 0 for all, or {@link Landmarks#AUTOMATIC}
   * @param tolerance the relative duality gap to reach, or 0 for one that suits the size
   */
  public record Settings(KernelFunction kernel, int landmarks, double tolerance, long seed)
      implements Serializable {
    private static final long serialVersionUID = 1;
  }

  /** The number of training rows, over all classes, decides the default tolerance. */
  public Workspace(Settings settings, int trainingRows, Workers workers, Progress progress) {
    this(
        settings,
        new Run(Accuracy.of(settings.tolerance, trainingRows), settings.seed, workers, progress),
        (long) (CACHE_SHARE * (double) Memory.available()));
  }

  private Workspace(Settings settings, Run run, long cacheBytes) {
    this.settings = settings;
    this.run = run;
    this.cacheBytes = cacheBytes;
  }

  /** A workspace with a log of its own, for one of several fits that run side by side. */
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

  /** A workspace with a log of its own, and another setting of the landmarks. */
  public Workspace withLandmarks(int landmarks) {
    Settings other = new Settings(settings.kernel, landmarks, settings.tolerance, settings.seed);
    return new Workspace(other, run, cacheBytes);
  }

  /** A workspace with a log of its own, and this share of the memory for kernel values. */
  public Workspace withCacheShare(double share) {
    return new Workspace(settings, run, (long) (share * (double) cacheBytes));
  }

  /** Runs fits in parallel, each in a part of its own, and logs their reports in order. */
  public <T> List<T> sideBySide(int count, BiFunction<Workspace, Integer, T> fit) {
    List<Workspace> parts = IntStream.range(0, count).mapToObj(k -> part(k, count)).toList();
    List<T> results = workers().map(count, k -> fit.apply(parts.get(k), k));
    log.add(Report.of(parts.stream().map(part -> part.log.report()).toList()));
    return results;
  }

  public Settings settings() {
    return settings;
  }

  /** The relative duality gap that solves must reach. */
  public double tolerance() {
    return run.accuracy().required();
  }

  public Run run() {
    return run;
  }

  public Workers workers() {
    return run.workers();
  }

  public FitLog log() {
    return log;
  }

  public Landmarks landmarks() {
    return new Landmarks(settings.landmarks, settings.seed, log);
  }

  public FeatureMaps maps() {
    return new FeatureMaps(settings.kernel, landmarks(), run, cacheBytes);
  }

  /** Solves problems over the same rows, sharing what work it can. */
  public List<Solution> solve(FeatureMap phi, Problem... problems) {
    return log.recorded(Solvers.solve(phi, List.of(problems), landmarks().areAutomatic(), run));
  }

  /** Whether problems on so many of all the rows should go to {@link #solveTogether}. */
  public boolean sharesKernel(int rows, int allRows) {
    return maps().isExact(rows) && Solvers.isWorthSharing(rows, allRows);
  }

  /** Solves problems over parts of the rows under the kernel trick. The caller logs the results. */
  public List<Solution> solveTogether(Rows rows, List<Subproblem> parts) {
    return Solvers.solveTogether(maps().matrix(rows, 1), parts, landmarks().areAutomatic(), run);
  }

  /** The features' bias must be 1. */
  public Optimum solve(FeatureMap phi, GroupedProblem problem) {
    return recorded(Solvers.solve(phi, problem, run));
  }

  public Optimum solve(NormPenalisedProblem problem) {
    return recorded(Solvers.solve(problem, run));
  }

  /** Solves least squares problems by greedy coordinate descent, to a tolerance on the scores. */
  public List<Solution> solveGreedily(KernelMatrix phi, double tolerance, Problem... problems) {
    return log.recorded(Solvers.solveGreedily(phi, List.of(problems), tolerance, run));
  }

  /** Shows where a long loop is, and lets the user stop it. */
  public void progress(Supplier<String> message) {
    workers().checkStop();
    run.listener().report(message);
  }

  private Optimum recorded(Optimum optimum) {
    log.recorded(List.of(optimum.solution()));
    return optimum;
  }
}
