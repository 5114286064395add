package twinsvm.bridge;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import twinsvm.data.Blocks;
import twinsvm.data.Blocks.Kept;
import twinsvm.data.Group;
import twinsvm.data.LabelledRows;
import twinsvm.data.Mean;
import twinsvm.data.Pass;
import twinsvm.data.RowBlock;
import twinsvm.data.TargetRows;
import twinsvm.kernel.KernelFunction;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.method.regression.Regression;
import twinsvm.method.regression.StatedRegression;
import twinsvm.method.twin.TwinMethod;
import twinsvm.selection.BlockContests;
import twinsvm.selection.ClassModel;
import twinsvm.solver.BlockSolver;
import twinsvm.solver.BlockSolver.Solved;
import twinsvm.solver.Formulation;
import twinsvm.solver.Progress;
import twinsvm.solver.Workspace;
import weka.classifiers.Classifier;
import weka.classifiers.functions.supportVector.PrecomputedKernelMatrixKernel;
import weka.core.Instance;
import weka.core.Instances;

/** Trains a scheme on blocks of instances that are held elsewhere, such as on a Spark cluster. */
public final class BlockTraining {
  private final KernelScheme scheme;
  private final Formulation<?> method;

  /** Refuses bad options, and any scheme that needs all its rows in one place. */
  public BlockTraining(Classifier classifier) {
    method = methodOf(classifier).orElseThrow(() -> refusal(classifier.getClass().getSimpleName()));
    scheme = (KernelScheme) classifier;
    if (scheme.getKernel() instanceof PrecomputedKernelMatrixKernel) {
      throw new IllegalArgumentException(
          "A precomputed kernel (-K) needs all the rows on one machine. Choose another kernel.");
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

  /** The error for a scheme that cannot train on blocks, or does not exist. */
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
  public void train(Instances header, Blocks<List<Instance>> data, Runnable onceEncoded) {
    int classIndex = header.classIndex();
    AttributeSummary[] summaries = summarise(header, data);
    boolean[] inputs = Training.Use.of(header, false, true).inputs();
    boolean distances = Kernels.usesDistancesOnly(scheme.getKernel());
    Encoding encoding =
        new EncodingPlan(header, inputs, scheme.getScaling(), distances).fit(summaries);
    AttributeSummary outcome = summaries[classIndex];
    // A class index is its own scaled value.
    TargetScale scale =
        isRegression()
            ? TargetScale.of(header, classIndex, scheme.getScaling(), outcome)
            : new TargetScale(classIndex, 0, 1);
    try (Kept<RowBlock> blocks = data.keep(rows -> encode(rows, encoding, scale));
        StatusLine status = scheme.statusLine()) {
      long rows = (long) blocks.run(Pass.sum(block -> new double[] {block.rows().size()}))[0];
      onceEncoded.run();
      int shownRows = (int) Math.min(rows, Integer.MAX_VALUE);
      Workspace work = workspace(blocks, shownRows, status);
      if (rows > shownRows) {
        work.note("The training rows number " + rows + ", which is more than that line can show.");
      }
      if (scheme instanceof KernelClassifier classifier) {
        ClassModel model = classify(classifier, blocks, header.numClasses(), outcome, work);
        classifier.adopt(Fitted.of(encoding, shownRows, work), model);
      } else {
        Regression model = regress(blocks, header.classAttribute().name(), work);
        ((KernelRegressor) scheme).adopt(Fitted.of(encoding, shownRows, work), scale, model);
      }
      status.warn(work.report().warnings());
    }
  }

  /** The summary of every attribute, the class too. */
  private static AttributeSummary[] summarise(Instances header, Blocks<List<Instance>> data) {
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

  private static RowBlock encode(List<Instance> rows, Encoding encoding, TargetScale scale) {
    return new RowBlock(
        encoding.encode(rows, Workers.unattended()),
        each(rows, Instance::weight),
        each(rows, scale::scaled));
  }

  private static double[] each(List<Instance> rows, ToDoubleFunction<Instance> value) {
    return rows.stream().mapToDouble(value).toArray();
  }

  private Workspace workspace(Blocks<RowBlock> blocks, int rows, Progress progress) {
    KernelFunction kernel = Kernels.translate(scheme.getKernel(), () -> variance(blocks, rows));
    Workspace.Settings settings =
        new Workspace.Settings(
            kernel, scheme.getLandmarks(), scheme.getTolerance(), scheme.getSeed());
    return new Workspace(settings, rows, new Workers(scheme.getNumExecutionSlots()), progress);
  }

  private static double variance(Blocks<RowBlock> blocks, int rows) {
    Mean mean = Mean.of(blocks, block -> Group.all(block.weights()));
    double[] point = mean.point();
    double[] squares =
        blocks.run(
            Pass.sum(
                block ->
                    new double[] {
                      Vectors.dot(block.weights(), block.rows().squaredDistancesTo(point))
                    }));
    return squares[0] / Group.degreesOfFreedom(mean.weight(), rows);
  }

  private ClassModel classify(
      KernelClassifier classifier,
      Blocks<RowBlock> blocks,
      int classes,
      AttributeSummary outcome,
      Workspace work) {
    Blocks<LabelledRows> labelled =
        blocks.map(
            block -> {
              int[] labels = new int[block.outcomes().length];
              Arrays.setAll(labels, i -> (int) block.outcomes()[i]);
              return new LabelledRows(block.rows(), block.weights(), labels, classes);
            });
    return BlockContests.fit(
        labelled, classes, outcome.labels(), (TwinMethod) method, classifier.getMulticlass(), work);
  }

  private Regression regress(Blocks<RowBlock> blocks, String name, Workspace work) {
    StatedRegression regression = (StatedRegression) method;
    Blocks<TargetRows> data =
        blocks.map(
            block -> {
              double[][] targets = {block.outcomes()};
              int[] origins = Vectors.range(0, block.rows().size());
              return new TargetRows(block.rows(), block.weights(), targets, List.of(name), origins);
            });
    List<Solved> solved = new BlockSolver().solve(regression, data, work);
    return regression.model(solved.stream().map(Solved::solution).toList());
  }
}
