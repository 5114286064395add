package twinsvm.bench.suites;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import twinsvm.bench.Cost;
import twinsvm.bench.Fork;
import twinsvm.bench.Lab;
import twinsvm.bench.Result;
import twinsvm.bench.Split;
import twinsvm.bench.Suite;
import twinsvm.bench.Synthetic;
import twinsvm.bench.Table;
import twinsvm.bench.Trial;
import twinsvm.data.Rows;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.neighbours.Neighbours;
import weka.core.Instances;

/**
 * Training time of the semi-supervised schemes, and the neighbour search that some of them need.
 */
public final class Unlabelled implements Suite {
  private static final int PIXELS = 784;
  private static final int LATENT = 6;

  private final Table times =
      new Table("Data, scheme", "Training s", "CPU s", "Peak heap MB", "%", "SMO %", "Warns of");
  private final Table searches =
      new Table("Data", "Exact s", "Approximate s", "Faster", "Recall %");

  @Override
  public String summary() {
    return "the semi-supervised schemes on 2,400 to 1,000,000 rows, and neighbour search (12 min)";
  }

  @Override
  public void run(Lab lab) throws Exception {
    List<String> all =
        Stream.concat(FewLabels.TANGENT.stream(), FewLabels.WITH_KERNEL.stream()).toList();
    List<String> transductive = all.stream().filter(name -> name.contains("Transductive")).toList();
    time(lab, "sheets 2,400", () -> Split.at(sheets(3000), 2400), 24, FewLabels.TANGENT, 2048);
    time(
        lab,
        "moons 2,400",
        () -> Split.at(FewLabels.moons(3000, 1), 2400),
        24,
        FewLabels.TANGENT,
        2048);
    time(lab, "clusters 100,000", Synthetic.clusters(100_000), 1000, all, 2048);
    time(lab, "clusters 1,000,000", Synthetic.clusters(1_000_000), 1000, transductive, 4096);
    lab.publish(FewLabels.PAGE, "unlabelled", times);

    search(lab, "clusters 100,000", Synthetic.clusters(100_000));
    lab.publish(FewLabels.PAGE, "neighbours", searches);
  }

  private void time(
      Lab lab, String data, Split.Source full, int labels, List<String> schemes, int heap)
      throws Exception {
    Split.Source source = () -> FewLabels.keepLabels(full.make(), labels);
    List<String> wanted =
        schemes.stream().filter(scheme -> lab.wants(data + ", " + scheme)).toList();
    if (wanted.isEmpty()) {
      return;
    }
    double[] smo =
        Fork.run(
            heap,
            double[].class,
            () -> {
              Split split = source.make();
              return new double[] {
                FewLabels.smo(split, false).accuracy(), FewLabels.smo(split, true).accuracy()
              };
            });
    for (String scheme : wanted) {
      Result result = Trial.fresh(source, "semisupervised." + scheme, heap);
      times.add(
          data + ", " + scheme,
          result.seconds(),
          result.training().cpuSeconds(),
          Math.round(result.training().peakMegabytes()),
          Table.percent(result.accuracy()),
          Table.percent(smo[result.text().contains("Kernel: linear") ? 0 : 1]),
          warnings(result.text()));
    }
  }

  private static String warnings(String text) {
    return String.join(
        ", ",
        text.lines()
            .filter(line -> line.startsWith("WARNING"))
            .map(
                line ->
                    line.contains("one class")
                        ? "one class"
                        : line.contains("changing sides") ? "round limit" : "other")
            .toList());
  }

  private void search(Lab lab, String name, Split.Source source) throws Exception {
    if (!lab.wants("neighbours of " + name)) {
      return;
    }
    Instances data = source.make().train();
    int width = data.classIndex();
    Rows rows =
        Rows.dense(
            data.stream()
                .map(row -> Arrays.copyOf(row.toDoubleArray(), width))
                .toArray(double[][]::new),
            width);
    Workers workers = new Workers(0);
    double recall = Neighbours.among(rows, 10, 1, workers).recall();
    double usual = Cost.of(() -> Neighbours.among(rows, 10, 1, workers)).seconds();
    double exact = Cost.of(() -> Neighbours.among(rows, 10, rows.size(), 1, workers)).seconds();
    searches.add(name, exact, usual, Table.times(exact / usual), Table.percent(recall));
  }

  /** Two curved sheets of 6 dimensions among 784 attributes: the shape of two MNIST digits. */
  private static Instances sheets(int count) {
    Random random = new Random(1);
    double[][] waves = new double[PIXELS][];
    Arrays.setAll(waves, p -> random.doubles(LATENT + 2, -1, 1).toArray());
    List<double[]> rows = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double[] place = random.doubles(LATENT + 2, -2, 2).toArray();
      place[LATENT] = 1.5 * (i % 2);
      place[LATENT + 1] = Math.PI;
      double[] row = new double[PIXELS + 1];
      Arrays.setAll(
          row,
          p ->
              p < PIXELS
                  ? Math.cos(Vectors.dot(waves[p], place)) + 0.3 * random.nextGaussian()
                  : 0);
      row[PIXELS] = i % 2;
      rows.add(row);
    }
    return FewLabels.twoClasses(rows);
  }
}
