package twinsvm.selection.learned;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.selection.tuning.FoldSplit;
import twinsvm.selection.tuning.Folds;
import twinsvm.selection.tuning.Targets;
import twinsvm.solver.Progress;

/**
 * A kernel that was learned by cross-fitting. Each of a few descents leaves out one fold, and the
 * kernel takes the mean of their parameters. That averages out the noise of their steps, and each
 * row has a descent that never saw it, by which a tuner can judge the kernel.
 *
 * @param withoutFold by fold, the result of the descent on the other folds
 * @param foldOf by row
 */
public record KernelLearning(LearnedMetric metric, List<LearnedMetric> withoutFold, int[] foldOf) {
  /** A sample has at most so many rows and entries, so the cost does not grow with the data. */
  private static final int MAX_ROWS = 12_000;

  private static final int MAX_ENTRIES = 2_000_000;

  /** The cost of a step is linear in the columns, and the rows cannot tell more weights apart. */
  public static final int MAX_COLUMNS = 1000;

  /** Fewer distinct rows say nothing about the attributes. */
  private static final int MIN_ROWS = 20;

  private static final int FOLDS = 4;

  /**
   * The user's choices.
   *
   * @param ridge the one to learn the kernel for, or 0, which learns it too
   */
  public record Settings(KernelForm form, double ridge, long seed) {}

  /** About the columns of an attribute that would otherwise be encoded in so many. */
  public static int columnsFor(int plainColumns) {
    return Math.min(plainColumns, ColumnPlan.MAX_LABELS);
  }

  /** The rows to sample from data of so many columns. */
  public static int rowsFor(int columns) {
    return Math.min(MAX_ROWS, MAX_ENTRIES / Math.max(1, columns));
  }

  /** Empty if the rows are too few or all alike. */
  public static Optional<KernelLearning> of(
      LearningRows given, Settings settings, Workers workers, Progress progress) {
    int[] distinctOf = given.distinctIndices();
    LearningRows rows = given.merged(distinctOf);
    ColumnPlan plan = new ColumnPlan(rows);
    if (rows.size() < MIN_ROWS
        || plan.isConstant()
        || Arrays.stream(rows.targets().values()).distinct().count() < 2) {
      return Optional.empty();
    }
    Targets targets = normalised(rows.targets().separable());
    FoldSplit split = split(targets, settings.seed);
    double unit = Vectors.sum(rows.targets().weights()) / rows.size();
    Settings relative = new Settings(settings.form, settings.ridge / unit, settings.seed);
    double[][] positions = ColumnTransform.positions(plan.sources(), rows.values());
    AtomicInteger steps = new AtomicInteger();
    Runnable afterStep =
        () -> {
          int percent = 100 * steps.incrementAndGet() / (split.count() * KernelDescent.STEPS);
          progress.report(() -> "learning the kernel, " + percent + " %");
        };
    List<KernelParameters> parts =
        workers.map(
            split.count(),
            fold -> {
              int[] kept = split.kept(fold);
              double[][] some =
                  IntStream.of(kept).mapToObj(i -> positions[i]).toArray(double[][]::new);
              return new KernelDescent(plan, some, targets.select(kept), relative, workers)
                  .run(settings.seed * FOLDS + fold, afterStep);
            });
    return Optional.of(
        new KernelLearning(
            KernelParameters.mean(parts).metric(plan, settings.form, unit),
            parts.stream().map(part -> part.metric(plan, settings.form, unit)).toList(),
            Vectors.select(split.foldOf(), distinctOf)));
  }

  /** Stratified folds of the rows in their own order. */
  private static FoldSplit split(Targets targets, long seed) {
    int[] order = new Folds(targets, seed).sample(targets.size());
    FoldSplit split = FoldSplit.of(targets.select(order), FOLDS);
    int[] foldOf = new int[order.length];
    for (int place = 0; place < order.length; place++) {
      foldOf[order[place]] = split.foldOf()[place];
    }
    return new FoldSplit(foldOf, split.count());
  }

  /** With a mean weight of 1, and numbers standardised. */
  private static Targets normalised(Targets given) {
    double[] values = given.values();
    if (given.areNumbers()) {
      double largest = Arrays.stream(values).map(Math::abs).max().orElseThrow();
      double[] bounded = Arrays.stream(values).map(value -> value / largest).toArray();
      double[] centred = Vectors.shifted(bounded, -Vectors.sum(bounded) / bounded.length);
      values = Vectors.scaled(1 / ColumnPlan.deviation(centred), centred);
    }
    double[] weights = Vectors.scaled(given.size() / Vectors.sum(given.weights()), given.weights());
    return new Targets(values, weights, given.classCount(), given.groups());
  }
}
