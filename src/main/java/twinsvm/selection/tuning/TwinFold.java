package twinsvm.selection.tuning;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import twinsvm.data.LabelledRows;
import twinsvm.data.Rows;
import twinsvm.data.Sums;
import twinsvm.data.TargetRows;
import twinsvm.data.TwoClasses;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.method.BinaryFit;
import twinsvm.method.BinaryMethod;
import twinsvm.method.twin.TwinMethod;
import twinsvm.selection.ClassModel;
import twinsvm.selection.Decomposition;
import twinsvm.selection.tuning.TwinSearch.Encoded;
import twinsvm.solver.Problem;
import twinsvm.solver.Progress;
import twinsvm.solver.Solution;
import twinsvm.solver.dispatch.Workspace;

/** One fold of encoded rows, on which twin models are fitted by the core's own solvers in turn. */
final class TwinFold {
  private final Rows train;
  private final Rows test;
  private final Targets answers;
  private final Encoded units;
  private final Map<List<Integer>, List<Solution>> latest = new ConcurrentHashMap<>();

  /** The rows and their answers are in the order of a sample. */
  TwinFold(Rows rows, Targets all, Encoded units, FoldSplit split, int fold) {
    int[] kept = split.kept(fold);
    train = rows.select(kept);
    test = rows.select(split.heldOut(fold));
    answers = all.select(kept);
    this.units = units;
  }

  /** Those of the training rows. */
  Targets answers() {
    return answers;
  }

  HeldOut fit(
      TwinSetting setting, Workspace.Settings settings, Workers workers, Progress progress) {
    Workspace work = new Workspace(settings, train.size(), workers, progress);
    double[][] predictions =
        answers.areNumbers() ? numbers(setting, work) : probabilities(setting, work);
    return new HeldOut(predictions, work.log().report().collapsed());
  }

  private double[][] probabilities(TwinSetting setting, Workspace work) {
    TwinMethod stated = setting.classifier();
    BinaryMethod method =
        setting.isLeastSquares() ? stated : new WarmStarted(stated, latest, List.of());
    int[] labels = Arrays.stream(answers.values()).mapToInt(value -> (int) value).toArray();
    LabelledRows data = new LabelledRows(train, answers.weights(), labels, answers.classCount());
    return ClassModel.fit(data, method, Decomposition.ONE_VS_ONE, work)
        .distributions(test, work.workers());
  }

  private double[][] numbers(TwinSetting setting, Workspace work) {
    double origin = units.origin();
    double spread = units.spread();
    double[][] targets = {
      Vectors.scaled(spread > 0 ? 1 / spread : 0, Vectors.shifted(answers.values(), -origin))
    };
    TargetRows data =
        new TargetRows(
            train, answers.weights(), targets, List.of("y"), Vectors.range(0, train.size()));
    return Arrays.stream(setting.regressor().fit(data, work).values(test, work.workers()))
        .map(both -> new double[] {origin + spread * (both[0] + both[1]) / 2})
        .toArray(double[][]::new);
  }

  /** A twin method that starts from the latest planes of the same two classes. */
  private record WarmStarted(
      TwinMethod method, Map<List<Integer>, List<Solution>> latest, List<Integer> classes)
      implements BinaryMethod {

    @Override
    public BinaryMethod forRows(LabelledRows all, int[] rows) {
      int[] labels = all.labels();
      return new WarmStarted(
          method, latest, List.of(labels[rows[0]], labels[rows[rows.length - 1]]));
    }

    @Override
    public BinaryFit fit(TwoClasses data, Workspace work) {
      Problem[] problems = method.problems(Sums.of(data)).on(data);
      List<Solution> starts = latest.getOrDefault(classes, List.of());
      for (int p = 0; p < starts.size(); p++) {
        problems[p] = problems[p].startingFrom(starts.get(p));
      }
      List<Solution> planes =
          work.solve(method.space().on(data.rows(), data.weights(), work), problems);
      latest.put(classes, planes);
      return method.distance().nearest(planes, work);
    }
  }
}
