package twinsvm.selection.tuning;

import static twinsvm.solver.Loss.pinball;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import twinsvm.data.LabelledRows;
import twinsvm.data.Rows;
import twinsvm.data.TargetRows;
import twinsvm.data.TwoClasses;
import twinsvm.kernel.KernelFunction;
import twinsvm.kernel.Polynomial;
import twinsvm.kernel.StoredKernel;
import twinsvm.math.Vectors;
import twinsvm.method.BinaryFit;
import twinsvm.method.BinaryMethod;
import twinsvm.method.Collapse;
import twinsvm.method.regression.Bounds;
import twinsvm.method.regression.TwinBounds;
import twinsvm.method.twin.Distance;
import twinsvm.method.twin.TwinCosts;
import twinsvm.selection.ClassModel;
import twinsvm.selection.Decomposition;
import twinsvm.solver.Problem;
import twinsvm.solver.Progress;
import twinsvm.solver.Solution;
import twinsvm.solver.Workspace;

/**
 * Cross-validates losses that have no closed form. The settings differ in the loss alone, so every
 * fit looks its kernel up in one matrix, and a classifier starts from the solution before it.
 */
final class PathTrial {
  /** Held-out scores settle long before the objective does. */
  private static final double TOLERANCE = 0.02;

  private static final double EPSILON = 0.1;

  private final Sample sample;
  private final List<TwinSetting> path;
  private final KernelFunction kernel;
  private final Rows rows;
  private final long seed;

  PathTrial(Sample sample, List<TwinSetting> path, long seed) {
    this.sample = sample;
    this.path = path;
    this.seed = seed;
    TwinSetting first = path.get(0);
    kernel = first.isLinear() ? Polynomial.LINEAR : new StoredKernel(sample.kernel(first));
    rows = kernel instanceof StoredKernel stored ? stored.rows() : sample.rows(first);
  }

  /** One result for each setting. */
  List<HeldOut> run(int folds, FitCount count) {
    List<List<HeldOut>> byFold = sample.workers().map(folds, fold -> walk(fold, folds, count));
    return IntStream.range(0, path.size())
        .mapToObj(step -> HeldOut.joined(byFold.stream().map(fold -> fold.get(step)).toList()))
        .toList();
  }

  private List<HeldOut> walk(int fold, int folds, FitCount count) {
    int[] kept = Folds.kept(sample.size(), fold, folds);
    Answers answers = sample.answers().select(kept);
    Rows train = rows.select(kept);
    Rows test = rows.select(Folds.heldOut(sample.size(), fold, folds));
    Map<List<Integer>, List<Solution>> latest = new ConcurrentHashMap<>();
    List<HeldOut> results = new ArrayList<>();
    for (TwinSetting setting : path) {
      Workspace.Settings settings =
          new Workspace.Settings(kernel, Workspace.AUTOMATIC, TOLERANCE, seed);
      Workspace work = new Workspace(settings, kept.length, sample.workers(), Progress.SILENT);
      double[][] predictions =
          answers.areNumbers()
              ? numbers(setting, train, answers, test, work)
              : probabilities(
                  new WarmPinball(setting, latest, List.of()), train, answers, test, work);
      results.add(new HeldOut(predictions, Collapse.isAmong(work.report().warnings())));
      count.addOne();
    }
    return results;
  }

  private static double[][] probabilities(
      BinaryMethod method, Rows train, Answers answers, Rows test, Workspace work) {
    int[] labels = Arrays.stream(answers.values()).mapToInt(value -> (int) value).toArray();
    LabelledRows data = new LabelledRows(train, answers.weights(), labels, answers.classCount());
    return ClassModel.fit(data, method, Decomposition.ONE_VS_ONE, work)
        .distributions(test, work.workers());
  }

  private double[][] numbers(
      TwinSetting setting, Rows train, Answers answers, Rows test, Workspace work) {
    double origin = sample.encoded(setting).origin();
    double spread = sample.encoded(setting).spread();
    double[][] targets = {
      Vectors.scaled(spread > 0 ? 1 / spread : 0, Vectors.shifted(answers.values(), -origin))
    };
    double ridge = setting.ridge();
    Bounds bounds = new Bounds(setting.cost(), setting.cost(), ridge, ridge, EPSILON, EPSILON);
    TargetRows data =
        new TargetRows(
            train, answers.weights(), targets, List.of("y"), Vectors.range(0, train.size()));
    return Arrays.stream(new TwinBounds(bounds, true).fit(data, work).values(test, work.workers()))
        .map(both -> new double[] {origin + spread * (both[0] + both[1]) / 2})
        .toArray(double[][]::new);
  }

  /** The large-scale pinball twin SVM, starting from the latest planes of the same two classes. */
  private record WarmPinball(
      TwinSetting setting, Map<List<Integer>, List<Solution>> latest, List<Integer> classes)
      implements BinaryMethod {

    @Override
    public BinaryMethod forRows(LabelledRows all, int[] rows) {
      int[] labels = all.labels();
      return new WarmPinball(
          setting, latest, List.of(labels[rows[0]], labels[rows[rows.length - 1]]));
    }

    @Override
    public BinaryFit fit(TwoClasses data, Workspace work) {
      Problem[] problems =
          new TwinCosts(setting.cost(), setting.cost(), setting.ridge(), setting.ridge())
              .planes(data, pinball(setting.tau()));
      List<Solution> starts = latest.getOrDefault(classes, List.of());
      for (int p = 0; p < starts.size(); p++) {
        problems[p] = problems[p].startingFrom(starts.get(p));
      }
      List<Solution> planes = work.solve(work.kernelTrick(data.rows()), problems);
      latest.put(classes, planes);
      return Distance.PERPENDICULAR.nearest(planes, work);
    }
  }
}
