package twinsvm.selection.tuning;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import twinsvm.data.Rows;
import twinsvm.kernel.KernelFunction;
import twinsvm.kernel.Polynomial;
import twinsvm.kernel.StoredKernel;
import twinsvm.solver.Progress;
import twinsvm.solver.dispatch.Landmarks;
import twinsvm.solver.dispatch.Workspace;

/**
 * Cross-validates losses that have no closed form. The settings differ in the loss alone, so every
 * fit looks its kernel up in one matrix, and a classifier starts from the solution before it.
 */
final class PathTrial {
  /** Held-out scores settle long before the objective does. */
  private static final double TOLERANCE = 0.02;

  private final RoundSample sample;
  private final List<TwinSetting> path;
  private final KernelFunction kernel;
  private final Rows rows;
  private final long seed;

  PathTrial(RoundSample sample, List<TwinSetting> path, long seed) {
    this.sample = sample;
    this.path = path;
    this.seed = seed;
    TwinSetting first = path.get(0);
    kernel = first.isLinear() ? Polynomial.LINEAR : new StoredKernel(sample.kernel(first));
    rows = kernel instanceof StoredKernel stored ? stored.rows() : sample.rows(first);
  }

  /** One result for each setting. */
  List<HeldOut> run(int folds, FitCount count) {
    FoldSplit split = FoldSplit.of(sample.answers(), folds);
    List<List<HeldOut>> byFold =
        sample.workers().map(split.count(), fold -> walk(split, fold, count));
    return IntStream.range(0, path.size())
        .mapToObj(step -> split.joined(byFold.stream().map(fold -> fold.get(step)).toList()))
        .toList();
  }

  private List<HeldOut> walk(FoldSplit folds, int fold, FitCount count) {
    TwinFold split = new TwinFold(rows, sample.answers(), sample.encoded(path.get(0)), folds, fold);
    Workspace.Settings settings =
        new Workspace.Settings(kernel, Landmarks.AUTOMATIC, TOLERANCE, seed);
    List<HeldOut> results = new ArrayList<>();
    for (TwinSetting setting : path) {
      results.add(split.fit(setting, settings, sample.workers(), Progress.SILENT));
      count.addOne();
    }
    return results;
  }
}
