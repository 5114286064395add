package twinsvm.bench;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.ml.classification.LinearSVC;
import org.apache.spark.ml.classification.LinearSVCModel;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import twinsvm.spark.TwinSVMEstimator;
import weka.classifiers.Classifier;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;

/**
 * The command "./weka bench spark". Each part runs in a JVM of its own, for the sake of its heap.
 */
public final class SparkBench {
  private static final String PAGE = "scaling.md";
  private static final String PINBALL = "LargeScalePinballTwinSVM";
  private static final String SQUARES = "LeastSquaresTwinSVM";
  private static final String RBF = " -K .AutoRBFKernel";
  private static final List<String> SCHEMES =
      List.of(PINBALL, SQUARES, "TwinSVM", SQUARES + RBF + " -landmarks 500", PINBALL + RBF);
  private static final int ROWS = 1_000_000;
  private static final int MANY_ROWS = 10_000_000;
  private static final int SMALL_HEAP = 1024;

  private final SparkSession spark;
  private final Instances test;

  /** Trains on a table, and returns what predicts the test rows' classes. */
  private interface Learner {
    Guesser fit(Dataset<Row> table);
  }

  private interface Guesser {
    double guess(Instance row) throws Exception;
  }

  private record Outcome(double seconds, double cpuSeconds, double accuracy, Traffic traffic) {}

  private SparkBench() throws Exception {
    spark =
        SparkSession.builder()
            .master("local[*]")
            .config("spark.serializer.objectStreamReset", 1)
            .getOrCreate();
    test = Synthetic.clusters(0, 100_000).make().test();
  }

  public static void main(String[] args) throws Exception {
    String[] given = args.clone();
    String part = Utils.getOption("part", args);
    String only = Utils.getOption("only", args);
    Path root = Path.of(System.getProperty("twinsvm.root", "."));
    Lab lab = new Lab(root, root, only, !Utils.getFlag("no-write", args));
    Utils.checkForRemainingOptions(args);
    if (part.isEmpty()) {
      fork("peer", 4096, SCHEMES.stream().anyMatch(lab::wants), given);
      fork("heap", SMALL_HEAP, lab.wants("heap " + SQUARES) || lab.wants("heap " + PINBALL), given);
      return;
    }
    SparkBench bench = new SparkBench();
    if (part.equals("peer")) {
      bench.besideLinearSvc(lab);
    } else {
      bench.beyondTheHeap(lab);
    }
    bench.spark.stop();
  }

  private static void fork(String part, int heap, boolean wanted, String[] args) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    // As under spark-submit, this gives MLlib its vector loops.
    command.addAll(List.of("--add-modules=jdk.incubator.vector", "-Xmx" + heap + "m"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(SparkBench.class.getName(), "-part", part));
    command.addAll(List.of(args));
    if (wanted && new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
      throw new IllegalStateException("The trial failed; its messages are above.");
    }
  }

  private void besideLinearSvc(Lab lab) throws Exception {
    Dataset<Row> data = clusters(ROWS, Runtime.getRuntime().availableProcessors()).cache();
    data.count();
    Table table =
        new Table(
            "Scheme", "Seconds", "Faster", "%", "Passes", "kB out", "kB back", "Most kB back");
    Outcome peer = median(data, SparkBench::linearSvc);
    add(table, "MLlib's LinearSVC", peer, peer);
    for (String scheme : SCHEMES) {
      if (lab.wants(scheme)) {
        boolean brief = scheme.equals(PINBALL) || scheme.equals(SQUARES);
        add(table, scheme, brief ? median(data, ours(scheme)) : once(data, ours(scheme)), peer);
      }
    }
    lab.publish(PAGE, "spark", table);
  }

  private void beyondTheHeap(Lab lab) throws Exception {
    Table table = new Table("Scheme", "Rows", "Data MB", "Heap MB", "CPU s", "%", "Passes");
    for (String scheme : List.of(SQUARES, PINBALL)) {
      if (lab.wants("heap " + scheme)) {
        Outcome ours = once(clusters(MANY_ROWS, 16), ours(scheme));
        table.add(
            scheme,
            MANY_ROWS,
            8L * MANY_ROWS * test.numAttributes() >> 20,
            Runtime.getRuntime().maxMemory() >> 20,
            ours.cpuSeconds,
            Table.percent(ours.accuracy),
            ours.traffic.passes());
      }
    }
    lab.publish(PAGE, "spark-heap", table);
  }

  private static void add(Table table, String name, Outcome outcome, Outcome peer) {
    Traffic traffic = outcome.traffic;
    table.add(
        name,
        outcome.seconds,
        Table.times(peer.seconds / outcome.seconds),
        Table.percent(outcome.accuracy),
        traffic.passes(),
        traffic.kilobytesOut(),
        traffic.kilobytesBack(),
        traffic.mostKilobytesBack());
  }

  /** The median of three runs, after one that warms the JVM. */
  private Outcome median(Dataset<Row> data, Learner learner) throws Exception {
    learner.fit(data);
    List<Outcome> runs = List.of(once(data, learner), once(data, learner), once(data, learner));
    return runs.stream().sorted(Comparator.comparingDouble(Outcome::seconds)).toList().get(1);
  }

  private Outcome once(Dataset<Row> data, Learner learner) throws Exception {
    Traffic traffic = new Traffic();
    List<Guesser> model = new ArrayList<>();
    Cost cost = traffic.measure(spark.sparkContext(), () -> model.add(learner.fit(data)));
    int right = 0;
    for (Instance row : test) {
      right += model.get(0).guess(row) == row.classValue() ? 1 : 0;
    }
    return new Outcome(cost.seconds(), cost.cpuSeconds(), (double) right / test.size(), traffic);
  }

  private static Guesser linearSvc(Dataset<Row> table) {
    LinearSVCModel model = new LinearSVC().fit(table);
    return row -> model.predict(features(row));
  }

  private static Learner ours(String scheme) {
    return table -> {
      Classifier model = new TwinSVMEstimator().setScheme(scheme).fit(table).classifier();
      return model::classifyInstance;
    };
  }

  /** Each partition draws its own rows. */
  private Dataset<Row> clusters(int rows, int partitions) {
    StructType schema =
        new StructType().add("features", SQLDataTypes.VectorType()).add("label", "double");
    return spark.createDataFrame(
        JavaSparkContext.fromSparkContext(spark.sparkContext())
            .parallelize(IntStream.range(0, partitions).boxed().toList(), partitions)
            .flatMap(
                partition -> {
                  Function<SplittableRandom, Instance> draw = Synthetic.clusterRows();
                  SplittableRandom random = new SplittableRandom(100L + partition);
                  return Stream.generate(() -> draw.apply(random))
                      .limit(rows / partitions)
                      .map(row -> RowFactory.create(features(row), row.value(row.numValues() - 1)))
                      .iterator();
                }),
        schema);
  }

  private static Vector features(Instance row) {
    return Vectors.dense(Arrays.copyOf(row.toDoubleArray(), row.numValues() - 1));
  }
}
