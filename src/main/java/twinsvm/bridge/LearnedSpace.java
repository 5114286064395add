package twinsvm.bridge;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import twinsvm.bridge.inputs.RowGroups;
import twinsvm.bridge.options.AttributeOption;
import twinsvm.bridge.options.LearningKernel;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.selection.learned.KernelLearning;
import twinsvm.selection.learned.LearnedMetric;
import twinsvm.selection.learned.LearningRows;
import twinsvm.selection.tuning.CrossFittedKernel;
import twinsvm.selection.tuning.Targets;
import twinsvm.solver.Progress;
import weka.core.Instance;
import weka.core.Instances;

/**
 * What a {@link LearningKernel} learned from a sample of the training rows.
 *
 * @param plain the encoding that the scheme would have had with any other kernel
 * @param sample the rising indices of the training rows that were learned from
 */
record LearnedSpace(Encoding plain, KernelLearning learning, int[] sample) {
  /** Data is sparse if it has more attributes than this, and under this share is not 0. */
  private static final int SPARSE_ATTRIBUTES = 100;

  private static final double SPARSE_DENSITY = 0.1;

  /** The rows of a fit, before they are encoded. */
  record Source(Encoding plain, List<Instance> rows, double[] weights) {}

  /** Where nothing can be learned, the result is empty and the listener is told why. */
  static Optional<LearnedSpace> learn(
      Source source,
      LearningKernel kernel,
      long seed,
      Workers workers,
      Progress progress,
      Consumer<String> whyNot) {
    Encoding plain = source.plain;
    Instances header = plain.header();
    if (header.classIndex() < 0) {
      whyNot.accept("the rows have no class to learn from");
      return Optional.empty();
    }
    int group =
        kernel.getGroup().isEmpty()
            ? -1
            : AttributeOption.find("-group of the kernel", kernel.getGroup(), header).index();
    int[] inputs =
        IntStream.range(0, header.numAttributes()).filter(a -> plain.columns(a) > 0).toArray();
    int columns = IntStream.of(inputs).map(a -> KernelLearning.columnsFor(plain.columns(a))).sum();
    if (columns > KernelLearning.MAX_COLUMNS || hasWords(plain, inputs)) {
      whyNot.accept(
          hasWords(plain, inputs)
              ? "the data holds words"
              : "the data has more than " + KernelLearning.MAX_COLUMNS + " columns");
      return Optional.empty();
    }
    int[] sample = sample(source.rows, KernelLearning.rowsFor(columns), seed);
    LearningRows rows = learningRows(source, sample, inputs, group);
    if (inputs.length > SPARSE_ATTRIBUTES && rows.density() < SPARSE_DENSITY) {
      whyNot.accept("the data is sparse");
      return Optional.empty();
    }
    KernelLearning.Settings settings =
        new KernelLearning.Settings(kernel.getForm(), kernel.getRidge(), seed);
    Optional<KernelLearning> learning = KernelLearning.of(rows, settings, workers, progress);
    if (learning.isEmpty()) {
      whyNot.accept("too few labelled rows differ");
    }
    return learning.map(learned -> new LearnedSpace(plain, learned, sample));
  }

  private static boolean hasWords(Encoding plain, int[] inputs) {
    return IntStream.of(inputs)
        .mapToObj(plain::vocabulary)
        .anyMatch(text -> text != null && text.ofWords());
  }

  private static int[] sample(List<Instance> rows, int count, long seed) {
    int[] labelled =
        IntStream.range(0, rows.size()).filter(i -> !rows.get(i).classIsMissing()).toArray();
    return Vectors.select(labelled, Vectors.sample(labelled.length, count, seed));
  }

  private static LearningRows learningRows(Source source, int[] sample, int[] inputs, int group) {
    Instances header = source.plain.header();
    List<Instance> rows = IntStream.of(sample).mapToObj(source.rows::get).toList();
    boolean[] read = new boolean[header.numAttributes()];
    boolean[] nominal = new boolean[read.length];
    for (int a : inputs) {
      read[a] = true;
      nominal[a] = !header.attribute(a).isNumeric();
    }
    Targets targets =
        new Targets(
            rows.stream().mapToDouble(Instance::classValue).toArray(),
            Vectors.select(source.weights, sample),
            header.classAttribute().isNominal() ? header.numClasses() : 0,
            RowGroups.of(rows, read, group));
    return new LearningRows(
        rows.stream().map(source.plain::attributeValues).toArray(double[][]::new),
        targets,
        inputs,
        nominal);
  }

  Encoding encoding() {
    return plain.through(learning.metric().transform());
  }

  /** Rounded, so that it is short to type. */
  private double ridge() {
    return new BigDecimal(learning.metric().ridge()).round(new MathContext(2)).doubleValue();
  }

  String note() {
    return "The kernel's attribute transforms and weights were learned from "
        + sample.length
        + " rows, for a ridge of "
        + ridge()
        + ".";
  }

  /** The kernel as a search judges it, given the rows of the source. */
  CrossFittedKernel crossFitted(List<Instance> rows) {
    List<LearnedMetric> metrics = learning.withoutFold();
    int[] foldOf = new int[rows.size()];
    // No descent saw a row outside the sample, so any fold will do for it.
    Arrays.setAll(foldOf, i -> i % metrics.size());
    for (int k = 0; k < sample.length; k++) {
      foldOf[sample[k]] = learning.foldOf()[k];
    }
    return new CrossFittedKernel(
        ridge(),
        foldOf,
        metrics.stream()
            .map(
                metric ->
                    new CrossFittedKernel.Fold(
                        metric.kernel(1),
                        which ->
                            plain
                                .through(metric.transform())
                                .encode(
                                    IntStream.of(which).mapToObj(rows::get).toList(),
                                    Workers.unattended())))
            .toList());
  }
}
