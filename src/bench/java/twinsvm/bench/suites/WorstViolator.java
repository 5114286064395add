package twinsvm.bench.suites;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import twinsvm.bench.Fork;
import twinsvm.bench.Lab;
import twinsvm.bench.Peers;
import twinsvm.bench.Result;
import twinsvm.bench.Split;
import twinsvm.bench.Suite;
import twinsvm.bench.Table;
import twinsvm.bench.Trial;
import weka.classifiers.Classifier;
import weka.classifiers.UpdateableClassifier;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SerializationHelper;

/** WorstViolatorSVM beside LIBSVM, and its streaming form beside HoeffdingTree. */
public final class WorstViolator implements Suite {
  private static final String PAGE = "benchmarks/worst-violator.md";
  private static final String STREAMING = "svm.StreamingWorstViolatorSVM";
  private static final int UNTESTED_ROWS = 1000;
  private static final int SMALL_HEAP = 32;

  @Override
  public String summary() {
    return "worst-violator learning on adult, on electricity as a stream, and on 1,000,000 rows (1"
        + " min)";
  }

  @Override
  public void run(Lab lab) throws Exception {
    if (lab.wants("adult")) {
      lab.publish(PAGE, "adult", adult(Split.inOrder(lab.data("large/adult"), 30_162)));
    }
    if (lab.wants("electricity")) {
      String file = lab.data("stream/electricity").toString();
      Table table = new Table("Scheme", "Accuracy %", "Seconds");
      for (String scheme :
          List.of(
              STREAMING, STREAMING + " -chunk 100", STREAMING + " -N 2", "trees.HoeffdingTree")) {
        double[] figures =
            Fork.run(
                Trial.DEFAULT_HEAP, double[].class, () -> testThenTrain(Split.read(file), scheme));
        table.add(scheme.replaceFirst("^\\w+\\.", ""), Table.percent(figures[0]), figures[1]);
      }
      lab.publish(PAGE, "electricity", table);
    }
    if (lab.wants("memory")) {
      Table table = new Table("Rows seen", "Heap in use MB", "Saved model KB", "Seconds");
      for (double[] row : Fork.run(SMALL_HEAP, double[][].class, WorstViolator::longStream)) {
        table.add(Math.round(row[0]), row[1], row[2], row[3]);
      }
      lab.publish(PAGE, "stream memory", table);
    }
  }

  private static Table adult(Split.Source source) throws Exception {
    Result peer;
    try (Peers peers = new Peers(source.make())) {
      peer = peers.libsvm();
    }
    Result ours = Trial.median(3, () -> Trial.fresh(source, "svm.WorstViolatorSVM"));
    Table table = new Table("Learner", "Seconds", "CPU s", "Faster", "Accuracy %", "Rows kept");
    for (Result result : List.of(ours, peer)) {
      table.add(
          result.equals(ours) ? "WorstViolatorSVM" : "LIBSVM",
          result.seconds(),
          result.training().cpuSeconds(),
          Table.times(peer.seconds() / result.seconds()),
          Table.percent(result.accuracy()),
          Math.round(result.measure("measureRowsKept")));
    }
    return table;
  }

  /** The accuracy, and the seconds that testing and training took together. */
  private static double[] testThenTrain(Instances data, String command) throws Exception {
    Classifier scheme = Trial.scheme(command);
    scheme.buildClassifier(new Instances(data, 0));
    long start = System.nanoTime();
    double right = 0;
    for (int i = 0; i < data.size(); i++) {
      Instance row = data.get(i);
      right += i >= UNTESTED_ROWS && scheme.classifyInstance(row) == row.classValue() ? 1 : 0;
      ((UpdateableClassifier) scheme).updateClassifier(row);
    }
    return new double[] {right / (data.size() - UNTESTED_ROWS), (System.nanoTime() - start) / 1e9};
  }

  /** Three uniform inputs; the class compares the sum of two with a level that keeps moving. */
  private static double[][] longStream() throws Exception {
    ArrayList<Attribute> attributes =
        new ArrayList<>(Stream.of("a", "b", "c").map(Attribute::new).toList());
    attributes.add(new Attribute("class", List.of("low", "high")));
    Instances header = new Instances("stream", attributes, 0);
    header.setClassIndex(3);
    Classifier scheme = Trial.scheme(STREAMING);
    scheme.buildClassifier(header);
    SplittableRandom random = new SplittableRandom(1);
    List<double[]> readings = new ArrayList<>();
    long start = System.nanoTime();
    for (int seen = 1; seen <= 1_000_000; seen++) {
      double[] x = random.doubles(4).toArray();
      x[3] = (x[0] + x[1] < 0.7 + 0.1 * (seen / 70_000 % 4)) == (x[3] < 0.9) ? 0 : 1;
      ((UpdateableClassifier) scheme).updateClassifier(new DenseInstance(1, x));
      if (seen == 10_000 || seen == 100_000 || seen % 500_000 == 0) {
        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        SerializationHelper.write(saved, scheme);
        System.gc();
        double used = Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
        readings.add(
            new double[] {
              seen, used / (1 << 20), saved.size() / 1024.0, (System.nanoTime() - start) / 1e9
            });
      }
    }
    return readings.toArray(double[][]::new);
  }
}
