package twinsvm.bridge;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import twinsvm.bridge.inputs.KernelInput;
import twinsvm.bridge.options.LearningKernel;
import twinsvm.bridge.options.Options;
import twinsvm.bridge.report.StatusLine;
import twinsvm.data.Group;
import twinsvm.data.LabelledRows;
import twinsvm.data.Mean;
import twinsvm.data.Pass;
import twinsvm.data.RowShard;
import twinsvm.data.Shards;
import twinsvm.data.Shards.Kept;
import twinsvm.data.TargetRows;
import twinsvm.kernel.KernelFunction;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.method.regression.StatedRegression;
import twinsvm.method.regression.TargetPredictor;
import twinsvm.method.twin.TwinMethod;
import twinsvm.selection.ClassPredictor;
import twinsvm.selection.Decomposition;
import twinsvm.selection.DistributedContests;
import twinsvm.selection.cells.CellPlan;
import twinsvm.selection.cells.DistributedCells;
import twinsvm.solver.Progress;
import twinsvm.solver.dispatch.Formulation;
import twinsvm.solver.dispatch.Space;
import twinsvm.solver.dispatch.Workspace;
import twinsvm.solver.distributed.DistributedSolver;
import twinsvm.solver.distributed.DistributedSolver.Solved;
import weka.classifiers.Classifier;
import weka.core.Instance;
import weka.core.Instances;

/** Trains a scheme on shards of instances that are held elsewhere, such as on a Spark cluster. */
public final class DistributedTraining {
  private final KernelScheme scheme;
  private final Formulation<?> method;

  /** Refuses bad options, and any scheme that needs all its rows in one place. */
  public DistributedTraining(Classifier classifier) {
    method = methodOf(classifier).orElseThrow(() -> refusal(classifier.getClass().getSimpleName()));
    scheme = (KernelScheme) classifier;
    if (KernelInput.of(scheme.getKernel()) != KernelInput.NUMBERS) {
      throw new IllegalArgumentException(
          "A precomputed or string kernel (-K) needs all the rows on one machine. Choose another.");
    }
    if (scheme instanceof CalibratedScheme calibrated && calibrated.getCalibrationFolds() > 0) {
      throw new IllegalArgumentException(
          "-calibration-folds needs all the rows on one machine. Leave it out.");
    }
    method
        .needsOneMachine()
        .ifPresent(
            reason -> {
              throw new IllegalArgumentException(reason);
            });
  }

  private static Optional<Formulation<?>> methodOf(Classifier classifier) {
    if (classifier instanceof KernelScheme scheme) {
      Options.check(scheme);
      scheme.checkOptions();
    }
    if (classifier instanceof KernelClassifier scheme && scheme.method() instanceof TwinMethod m) {
      return Optional.of(m);
    }
    return classifier instanceof KernelRegressor scheme
            && scheme.method() instanceof StatedRegression m
        ? Optional.of(m)
        : Optional.empty();
  }

  /** The error for a scheme that cannot train on shards, or does not exist. */
  public static IllegalArgumentException refusal(String scheme) {
    return new IllegalArgumentException(
        "'"
            + scheme
            + "' is not a scheme that can train on a cluster. Run it on one machine,"
            + " or choose LargeScalePinballTwinSVM, TwinSVM, TwinBoundedSVM, PinballTwinSVM,"
            + " GeneralizedPinballTwinSVM, LeastSquaresTwinSVM, LargeScaleFuzzyTwinSVM or"
            + " TwinSVR.");
  }

  /** Whether the class must be numeric, rather than nominal. */
  public boolean isRegression() {
    return method instanceof StatedRegression;
  }

  /**
   * Leaves the model in the scheme, as buildClassifier does.
   *
   * @param data at least one row, and each with a class and a positive weight
   * @param onceEncoded runs when the data will not be read again
   */
  public void train(Instances header, Shards<List<Instance>> data, Runnable onceEncoded) {
    int classIndex = header.classIndex();
    if (!scheme.getTextAttributes().isBlank()) {
      throw new IllegalArgumentException(
          "Option -text does not apply on a cluster. Drop it, and turn the text into columns"
              + " first.");
    }
    if (scheme.getKernel() instanceof LearningKernel) {
      throw new IllegalArgumentException(
          "LearnedKernel does not apply on a cluster. Use -K .AutoRBFKernel, or train on one"
              + " machine.");
    }
    AttributeSummary[] summaries = summarise(header, data);
    boolean[] inputs = scheme.inputs(header);
    boolean distances = Kernels.usesDistancesOnly(scheme.getKernel());
    EncodingPlan plan = new EncodingPlan(header, inputs, scheme.getScaling(), distances);
    Encoding encoding = plan.fit(summaries);
    AttributeSummary outcome = summaries[classIndex];
    // A class index is its own scaled value.
    TargetScale scale =
        isRegression()
            ? TargetScale.of(header, classIndex, scheme.getScaling(), outcome)
            : new TargetScale(classIndex, 0, 1);
    try (Kept<RowShard> shards = data.keep(rows -> encode(rows, encoding, scale));
        StatusLine status = scheme.statusLine()) {
      long rows = (long) shards.run(Pass.sum(shard -> new double[] {shard.rows().size()}))[0];
      onceEncoded.run();
      int shownRows = (int) Math.min(rows, Integer.MAX_VALUE);
      Workspace work = workspace(shards, shownRows, status);
      plan.sparseScale(summaries).map(SparseScale::note).ifPresent(work.log()::note);
      if (rows > shownRows) {
        work.log()
            .note("The training rows number " + rows + ", which is more than that line can show.");
      }
      if (scheme instanceof KernelClassifier classifier) {
        ClassPredictor model =
            classify(classifier.getMulticlass(), shards, header.numClasses(), work);
        classifier.adopt(Fitted.of(encoding, shownRows, work), model);
      } else {
        TargetPredictor model = regress(shards, rows, header.classAttribute().name(), work);
        ((KernelRegressor) scheme).adopt(Fitted.of(encoding, shownRows, work), scale, model);
      }
      status.warn(work.log().report().warnings());
    }
  }

  /** The summary of every attribute, the class too. */
  private static AttributeSummary[] summarise(Instances header, Shards<List<Instance>> data) {
    boolean[] all = new boolean[header.numAttributes()];
    Arrays.fill(all, true);
    return data.run(
        Pass.of(
            () -> new AttributeSummary[0],
            rows ->
                AttributeSummary.of(
                    header, all, rows, each(rows, Instance::weight), Workers.unattended()),
            AttributeSummary::merge));
  }

  private static RowShard encode(List<Instance> rows, Encoding encoding, TargetScale scale) {
    return new RowShard(
        encoding.encode(rows, Workers.unattended()),
        each(rows, Instance::weight),
        each(rows, scale::scaled));
  }

  private static double[] each(List<Instance> rows, ToDoubleFunction<Instance> value) {
    return rows.stream().mapToDouble(value).toArray();
  }

  private Workspace workspace(Shards<RowShard> shards, int rows, Progress progress) {
    KernelFunction kernel = Kernels.translate(scheme.getKernel(), () -> variance(shards, rows));
    Workspace.Settings settings =
        new Workspace.Settings(
            kernel, scheme.getLandmarks(), scheme.getTolerance(), scheme.getSeed());
    return new Workspace(settings, rows, new Workers(scheme.getNumExecutionSlots()), progress);
  }

  private static double variance(Shards<RowShard> shards, int rows) {
    Mean mean = Mean.of(shards, shard -> Group.all(shard.weights()));
    double[] point = mean.point();
    double[] squares =
        shards.run(
            Pass.sum(
                shard ->
                    new double[] {
                      Vectors.dot(shard.weights(), shard.rows().squaredDistancesTo(point))
                    }));
    return squares[0] / Group.degreesOfFreedom(mean.weight(), rows);
  }

  private ClassPredictor classify(
      Decomposition decomposition, Shards<RowShard> shards, int classes, Workspace work) {
    TwinMethod twin = (TwinMethod) method;
    Shards<LabelledRows> labelled = shards.map(shard -> shard.labelled(classes));
    double[] sizes = labelled.run(Pass.sum(LabelledRows::rowsByClass));
    return cells(CellPlan.Size.ofClasses(sizes, decomposition), work)
        .map(plan -> DistributedCells.classifier(shards, twin, decomposition, plan, work))
        .orElseGet(
            () ->
                DistributedContests.fit(
                    labelled, classes, Vectors.nonZero(sizes), twin, decomposition, work));
  }

  private TargetPredictor regress(Shards<RowShard> shards, long rows, String name, Workspace work) {
    StatedRegression regression = (StatedRegression) method;
    Optional<CellPlan> plan = cells(CellPlan.Size.ofRegression(rows), work);
    if (plan.isPresent()) {
      return DistributedCells.regressor(shards, regression, name, plan.get(), work);
    }
    Shards<TargetRows> data = shards.map(shard -> shard.withTarget(name));
    List<Solved> solved = new DistributedSolver().solve(regression, data, work);
    return regression.model(solved.stream().map(Solved::solution).toList());
  }

  /** The solver on shards needs landmarks, so an exact kernel takes a cell even for few rows. */
  private Optional<CellPlan> cells(CellPlan.Size size, Workspace work) {
    boolean exact =
        method.space() instanceof Space.KernelTrick
            && CellPlan.isAutomatic(scheme.getCellSize(), work.settings());
    return scheme
        .cells(size, method.space().capacity(), work)
        .or(() -> exact ? Optional.of(CellPlan.single(size)) : Optional.empty());
  }
}
