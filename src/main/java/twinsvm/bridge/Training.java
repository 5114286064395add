package twinsvm.bridge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import twinsvm.bridge.checks.Misreads;
import twinsvm.bridge.checks.Scales;
import twinsvm.bridge.inputs.KernelInput;
import twinsvm.bridge.inputs.TuningData;
import twinsvm.bridge.inputs.Vocabulary;
import twinsvm.bridge.options.LearningKernel;
import twinsvm.bridge.report.StatusLine;
import twinsvm.data.Rows;
import twinsvm.data.Scaling;
import twinsvm.kernel.KernelFunction;
import twinsvm.math.Workers;
import twinsvm.math.loops.LoopChoice;
import twinsvm.solver.dispatch.Workspace;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

/** The encoded training data and the workspace of one call to build a model. */
record Training(
    List<Instance> instances, Encoding encoding, Rows rows, double[] weights, Workspace work) {

  private static final int MOST_SCALE_NOTES = 5;

  /** A kernel on so many rows repays the compiling of the vector loops. */
  private static final int MANY_KERNEL_ROWS = 5000;

  /**
   * Which of the caller's data a scheme reads.
   *
   * @param inputs by attribute, whether it is an input
   * @param targets the attributes to predict; a row is labelled if it has a value for any
   * @param unlabelled whether rows without a label take part
   * @param weighted whether instance weights count; rows of weight 0 never do
   * @param angles whether the method needs the origin that -N gives, whatever the kernel
   * @param checked by attribute, whether a misreading of it deserves a warning
   * @param text by attribute, whether it is read as words or labels if it is an input
   */
  record Use(
      boolean[] inputs,
      int[] targets,
      boolean unlabelled,
      boolean weighted,
      boolean angles,
      boolean[] checked,
      boolean[] text) {

    Use(boolean[] inputs, int[] targets, boolean unlabelled, boolean weighted) {
      this(
          inputs, targets, unlabelled, weighted, false, inputs.clone(), new boolean[inputs.length]);
    }

    Use withAngles(boolean needed) {
      return new Use(inputs, targets, unlabelled, weighted, needed, checked, text);
    }

    Use withText(boolean[] marked) {
      return new Use(inputs, targets, unlabelled, weighted, angles, checked, marked);
    }

    /** Every attribute but the class is an input. */
    static Use of(Instances data, boolean unlabelled, boolean weighted) {
      int[] targets = data.classIndex() < 0 ? new int[0] : new int[] {data.classIndex()};
      return of(data, targets, unlabelled, weighted);
    }

    /** Every attribute but the targets is an input. */
    static Use of(Instances data, int[] targets, boolean unlabelled, boolean weighted) {
      boolean[] inputs = new boolean[data.numAttributes()];
      Arrays.fill(inputs, true);
      Arrays.stream(targets).forEach(a -> inputs[a] = false);
      return new Use(inputs, targets, unlabelled, weighted);
    }

    /** The labelled rows and the inputs that a tuner searches on. */
    static Use of(TuningData given) {
      return of(given.data(), false, true)
          .within(given.choice().inputs())
          .withText(given.choice().text());
    }

    /** The same use, with only those of its inputs that are also marked here. */
    Use within(boolean[] allowed) {
      boolean[] both = new boolean[inputs.length];
      for (int a = 0; a < both.length; a++) {
        both[a] = inputs[a] && allowed[a];
      }
      return new Use(both, targets, unlabelled, weighted, angles, allowed, text);
    }

    /** The same use, with this attribute as its one input, which is not read as words. */
    Use only(int attribute) {
      boolean[] alone = new boolean[inputs.length];
      alone[attribute] = true;
      return within(alone).withText(new boolean[inputs.length]);
    }

    /** The indices of the rows that take part. */
    int[] rowsOf(Instances data) {
      return IntStream.range(0, data.size()).filter(i -> takesPart(data.get(i))).toArray();
    }

    private boolean takesPart(Instance row) {
      requireWeight(row);
      return row.weight() > 0 && (unlabelled || isLabelled(row));
    }

    private boolean isLabelled(Instance row) {
      for (int target : targets) {
        if (!row.isMissing(target)) {
          return true;
        }
      }
      return targets.length == 0;
    }
  }

  /** Encodes the data and runs the fit, with progress, warnings and Stop. */
  static <T> T run(
      Instances data, Use use, SharedOptions options, StatusLine status, Function<Training, T> fit)
      throws InterruptedException {
    try (status) {
      return stoppable(
          () -> {
            Training training = prepare(data, use, options, status);
            T model = fit.apply(training);
            status.warn(training.work.log().report().warnings());
            return model;
          });
    }
  }

  /** Turns the core's cancellation into the exception that Weka shows as "stopped". */
  static <T> T stoppable(Supplier<T> work) throws InterruptedException {
    try {
      return work.get();
    } catch (CancellationException e) {
      throw (InterruptedException) new InterruptedException("Stopped").initCause(e);
    }
  }

  private static Training prepare(
      Instances data, Use offered, SharedOptions options, StatusLine status) {
    KernelInput read = KernelInput.of(options.kernel);
    int verbatim = read.attribute(data, offered.inputs);
    Use use = read == KernelInput.TEXT ? offered.only(verbatim) : offered;
    Workers workers = new Workers(options.threads);
    if (data.size() >= MANY_KERNEL_ROWS && Kernels.usesDistancesOnly(options.kernel)) {
      LoopChoice.expectKernelWork();
    }
    List<Instance> instances = takingPart(data, use);
    double[] weights = new double[instances.size()];
    Arrays.setAll(weights, i -> use.weighted ? instances.get(i).weight() : 1);
    Instances header = data.stringFreeStructure();
    AttributeSummary[] summaries =
        AttributeSummary.of(header, use.inputs, instances, weights, workers);
    EncodingPlan plan =
        new EncodingPlan(
            header,
            use.inputs,
            verbatim >= 0 ? Scaling.NONE : options.scaling,
            !use.angles && Kernels.usesDistancesOnly(options.kernel));
    Encoding plain = plan.fit(summaries, vocabularies(data, use, instances), verbatim);
    List<String> notes = new ArrayList<>();
    LearnedSpace learned =
        learn(
            new LearnedSpace.Source(plain, instances, weights),
            options,
            workers,
            status,
            notes::add);
    Encoding encoding = learned == null ? plain : learned.encoding();
    Rows rows = encoding.encode(instances, workers);
    KernelFunction kernel =
        learned != null && options.kernel instanceof LearningKernel given
            ? learned.learning().metric().kernel(given.getMultiplier())
            : Kernels.translate(options.kernel, rows, weights);
    Workspace.Settings settings =
        new Workspace.Settings(kernel, options.landmarks, options.tolerance, options.seed);
    Workspace work = new Workspace(settings, rows.size(), workers, status);
    notes.forEach(work.log()::note);
    if (verbatim >= 0) {
      work.log()
          .note("The kernel reads attribute '" + data.attribute(verbatim).name() + "' alone.");
    } else {
      if (learned == null) {
        plan.sparseScale(summaries).map(SparseScale::note).ifPresent(work.log()::note);
      }
      Misreads.warnings(data, instances, suspects(data, use, summaries)).forEach(work.log()::warn);
      scaleNotes(data, use, instances, summaries).forEach(work.log()::note);
    }
    if (!options.costsSuitWeights) {
      Scales.weights(weights).ifPresent(work.log()::warn);
    }
    return new Training(instances, encoding, rows, weights, work);
  }

  private static List<Instance> takingPart(Instances data, Use use) {
    List<Instance> instances = data.stream().filter(use::takesPart).toList();
    if (instances.stream().noneMatch(use::isLabelled)) {
      throw new IllegalArgumentException(
          "Not enough training instances: each of the "
              + data.size()
              + (use.targets.length == 0
                  ? " rows has a weight of 0. Give some rows a positive weight."
                  : " rows has a missing class value or a weight of 0. Give some rows a class and a"
                      + " positive weight."));
    }
    return instances;
  }

  /** Null unless the kernel is one that learns, and the data allows that. */
  private static @Nullable LearnedSpace learn(
      LearnedSpace.Source source,
      SharedOptions options,
      Workers workers,
      StatusLine status,
      Consumer<String> notes) {
    LearnedSpace learned = options.learned;
    options.learned = null;
    if (learned == null && options.kernel instanceof LearningKernel kernel) {
      Consumer<String> whyNot =
          cause -> notes.accept("LearnedKernel uses one RBF width, since " + cause + ".");
      learned =
          LearnedSpace.learn(source, kernel, options.seed, workers, status, whyNot).orElse(null);
    }
    if (learned != null) {
      notes.accept(learned.note());
    }
    return learned;
  }

  private static Map<Integer, Vocabulary> vocabularies(
      Instances data, Use use, List<Instance> rows) {
    return IntStream.range(0, use.text.length)
        .filter(a -> use.inputs[a] && use.text[a])
        .boxed()
        .collect(Collectors.toMap(a -> a, a -> Vocabulary.fit(rows, data.attribute(a))));
  }

  /** The attributes to check for a misreading. A numeric input that is mostly 0 shows none. */
  private static boolean[] suspects(Instances data, Use use, AttributeSummary[] summaries) {
    boolean[] suspects = use.checked.clone();
    for (int a = 0; a < suspects.length; a++) {
      suspects[a] &=
          !use.inputs[a]
              || summaries[a].density() > Scales.LEAST_DENSITY
              || !data.attribute(a).isNumeric();
    }
    return suspects;
  }

  private static List<String> scaleNotes(
      Instances data, Use use, List<Instance> rows, AttributeSummary[] summaries) {
    List<String> notes = new ArrayList<>();
    for (int a = 0; a < summaries.length && notes.size() < MOST_SCALE_NOTES; a++) {
      Attribute attribute = data.attribute(a);
      AttributeSummary summary = summaries[a];
      if (attribute.type() != Attribute.NUMERIC || !(use.checked[a] || a == data.classIndex())) {
        continue;
      }
      if (!use.inputs[a]) {
        Scales.outlier(data, rows, attribute, Double.POSITIVE_INFINITY).ifPresent(notes::add);
      } else if (summary.variesByRoundingOnly()) {
        notes.add(
            "Attribute '"
                + attribute.name()
                + "' varies only by rounding, and counts as constant.");
      } else if (summary.density() > Scales.LEAST_DENSITY) {
        Scales.outlier(data, rows, attribute, summary.most() - summary.least())
            .ifPresent(notes::add);
      }
    }
    return notes;
  }

  static void requireWeight(Instance row) {
    if (!(row.weight() >= 0 && row.weight() < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException(
          "A row has the weight " + row.weight() + ". Weights must be finite and at least 0.");
    }
  }
}
