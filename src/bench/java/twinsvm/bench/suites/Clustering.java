package twinsvm.bench.suites;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import twinsvm.bench.Cost;
import twinsvm.bench.Fork;
import twinsvm.bench.Lab;
import twinsvm.bench.Split;
import twinsvm.bench.Suite;
import twinsvm.bench.Table;
import twinsvm.bench.Trial;
import twinsvm.bridge.report.RandIndex;
import weka.clusterers.AbstractClusterer;
import weka.clusterers.Clusterer;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;
import weka.core.Utils;

/** SparsePinballTwinClusterer beside SimpleKMeans, by the Rand index against the true classes. */
public final class Clustering implements Suite {
  private static final String PAGE = "benchmarks/clustering.md";
  private static final List<String> NAMES = List.of("Linear", "RBF", "SimpleKMeans");
  private static final List<String> SCHEMES =
      List.of(
          "SparsePinballTwinClusterer -clusters ",
          "SparsePinballTwinClusterer -K .AutoRBFKernel -clusters ",
          "SimpleKMeans -N ");

  private record Outcome(double randIndex, Cost cost) implements Serializable {}

  @Override
  public String summary() {
    return "the clusterer beside SimpleKMeans on five sets, and on 100,000 rows (2 min)";
  }

  @Override
  public void run(Lab lab) throws Exception {
    Table small = new Table("Data", "Rows", "Clusters", NAMES.get(0), NAMES.get(1), NAMES.get(2));
    for (String name :
        List.of(
            "multiclass/iris",
            "multiclass/wine",
            "multiclass/glass",
            "binary/wdbc",
            "binary/breast-w")) {
      if (lab.wants(name)) {
        Instances data = Split.read(lab.data(name).toString());
        List<Object> cells =
            new ArrayList<>(List.of(name.replaceFirst(".*/", ""), data.size(), clusters(data)));
        for (String scheme : SCHEMES) {
          cells.add(cluster(data, scheme).randIndex);
        }
        small.add(cells.toArray());
      }
    }
    lab.publish(PAGE, "clustering", small);
    Table large = new Table("Clusterer", "Rand index", "Seconds", "CPU s", "Peak heap MB");
    for (int k = 0; k < SCHEMES.size(); k++) {
      String scheme = SCHEMES.get(k);
      if (lab.wants("large " + NAMES.get(k))) {
        Outcome outcome =
            Fork.run(
                Trial.DEFAULT_HEAP, Outcome.class, () -> cluster(blobs(100_000, 8, 5), scheme));
        large.add(
            NAMES.get(k),
            outcome.randIndex,
            outcome.cost.seconds(),
            outcome.cost.cpuSeconds(),
            Math.round(outcome.cost.peakMegabytes()));
      }
    }
    lab.publish(PAGE, "large clustering", large);
  }

  private static int clusters(Instances labelled) {
    return labelled.numDistinctValues(labelled.classIndex());
  }

  private static Outcome cluster(Instances labelled, String command) throws Exception {
    String[] words = Utils.splitOptions(command + clusters(labelled));
    Clusterer scheme =
        AbstractClusterer.forName(
            "weka.clusterers." + words[0], Arrays.copyOfRange(words, 1, words.length));
    Instances data = new Instances(labelled);
    data.setClassIndex(-1);
    data.deleteAttributeAt(labelled.classIndex());
    Cost cost = Cost.of(() -> scheme.buildClusterer(data));
    return new Outcome(RandIndex.of(scheme, labelled).plain(), cost);
  }

  /** Gaussian clusters of deviation 1, whose centres are drawn with deviation 2. */
  private static Instances blobs(int rows, int columns, int clusters) {
    ArrayList<Attribute> attributes = new ArrayList<>();
    IntStream.rangeClosed(0, columns).forEach(a -> attributes.add(new Attribute("x" + a)));
    Instances data = new Instances("blobs", attributes, rows);
    data.setClassIndex(columns);
    Random random = new Random(1);
    double[] centres = new double[clusters * columns];
    Arrays.setAll(centres, k -> 2 * random.nextGaussian());
    for (int i = 0; i < rows; i++) {
      int cluster = i % clusters;
      double[] row = new double[columns + 1];
      Arrays.setAll(
          row,
          j -> j == columns ? cluster : centres[cluster * columns + j] + random.nextGaussian());
      data.add(new DenseInstance(1, row));
    }
    return data;
  }
}
