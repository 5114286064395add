package twinsvm.bench.suites;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import twinsvm.bench.Cost;
import twinsvm.bench.Fork;
import twinsvm.bench.Lab;
import twinsvm.bench.Peers;
import twinsvm.bench.Result;
import twinsvm.bench.Split;
import twinsvm.bench.Suite;
import twinsvm.bench.Synthetic;
import twinsvm.bench.Table;
import twinsvm.bench.Trial;
import twinsvm.math.Selection;
import twinsvm.math.Vectors;
import weka.attributeSelection.ASEvaluation;
import weka.attributeSelection.AttributeEvaluator;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;
import weka.core.Utils;

/** Training times of the robust SVMs and of feature selection. */
public final class RobustSvms implements Suite {
  private static final String PAGE = "benchmarks/robust-svms.md";
  private static final String RBF = " -K .AutoRBFKernel";
  private static final List<String> SCHEMES =
      List.of(
          "SinglePerturbationSVM",
          "ExtremeLossSVM",
          "RobustKernelSVM",
          "ChanceConstrainedSVM",
          "FeatureWeightingSVM");

  private static final int GROUP_SIZE = 50;
  private static final int WIDE_ROWS = 200;
  private static final int WIDE_COLUMNS = 20_000;
  private static final int USEFUL_COLUMNS = 10;

  private final Table training =
      new Table(
          "Data and scheme",
          "Ours s",
          "CPU s",
          "Peak heap MB",
          "Peer s",
          "Faster",
          "Ours %",
          "Peer %",
          "Rows kept",
          "Gap");

  @Override
  public String summary() {
    return "training times of the robust SVMs and of feature selection (3 min)";
  }

  @Override
  public void run(Lab lab) throws Exception {
    compare(
        lab,
        "clusters 20,000",
        Synthetic.clusters(20_000),
        RBF,
        withDefaults("RobustKernelSVM -rho 0.002"));
    compare(
        lab,
        "clusters 100,000",
        Synthetic.clusters(100_000),
        "",
        withDefaults("ChanceConstrainedSVM -epsilon 0.95"));
    Split.Source wdbc = half(lab.data("binary/wdbc").toString());
    compare(lab, "half of wdbc", wdbc, RBF, List.of("RobustKernelSVM"));
    compare(lab, "half of wdbc", wdbc, "", List.of("RobustKernelSVM"));
    compare(
        lab,
        "100 groups of 50",
        RobustSvms::groups,
        RBF,
        List.of("ChanceConstrainedSVM -group 1 -epsilon 0.2"));
    lab.publish(PAGE, "robust-training", training);
    if (lab.wants("wide")) {
      lab.publish(PAGE, "wide-selection", selection());
    }
  }

  private static List<String> withDefaults(String variant) {
    return Stream.concat(SCHEMES.stream(), Stream.of(variant)).toList();
  }

  private void compare(
      Lab lab, String data, Split.Source source, String kernel, List<String> schemes)
      throws Exception {
    String prefix = data + (kernel.isEmpty() ? ", linear: " : ", RBF: ");
    List<String> wanted = schemes.stream().filter(scheme -> lab.wants(prefix + scheme)).toList();
    if (wanted.isEmpty()) {
      return;
    }
    Result peer;
    try (Peers peers = new Peers(withoutGroups(source.make()))) {
      peer = kernel.isEmpty() ? peers.liblinear(3) : peers.libsvm();
    }
    for (String scheme : wanted) {
      Result ours = Trial.fresh(source, "svm." + scheme + kernel);
      training.add(
          prefix + scheme + (ours.text().contains("WARNING") ? " (warned)" : ""),
          ours.seconds(),
          ours.training().cpuSeconds(),
          Math.round(ours.training().peakMegabytes()),
          peer.seconds(),
          Table.times(peer.seconds() / ours.seconds()),
          Table.percent(ours.accuracy()),
          Table.percent(peer.accuracy()),
          Math.round(ours.measures().getOrDefault("measureRowsKept", 0.0)),
          String.format(Locale.ROOT, "%.0e", ours.measures().get("measureGap")));
    }
  }

  private static Split.Source half(String file) {
    return () -> {
      Instances data = Split.read(file);
      data.randomize(new Random(1));
      return Split.at(data, (data.size() + 1) / 2);
    };
  }

  /** Noisy repeats of 100 rows of the clusters, numbered by a first attribute. */
  private static Split groups() throws Exception {
    Split split = Synthetic.clusters(100).make();
    split.train().insertAttributeAt(new Attribute("group"), 0);
    split.test().insertAttributeAt(new Attribute("group"), 0);
    Instances repeats = new Instances(split.train(), 0);
    Random random = new Random(1);
    for (int i = 0; i < split.train().size() * GROUP_SIZE; i++) {
      int group = i / GROUP_SIZE;
      double[] row = split.train().get(group).toDoubleArray();
      row[0] = group;
      for (int a = 1; a < repeats.classIndex(); a++) {
        row[a] += 0.5 * random.nextGaussian();
      }
      repeats.add(new DenseInstance(1, row));
    }
    return new Split(repeats, split.test());
  }

  private static Split withoutGroups(Split split) {
    if (split.train().attribute("group") != null) {
      split.train().deleteAttributeAt(0);
      split.test().deleteAttributeAt(0);
    }
    return split;
  }

  private static Table selection() throws Exception {
    Table table = new Table("Evaluator", "Seconds", "CPU s", "Kept", "Useful among the best 10");
    for (String evaluator :
        List.of("SVMFeatureWeightEval", "SVMFeatureWeightEval -C 0.02", "InfoGainAttributeEval")) {
      Ranking ranking = Fork.run(Trial.DEFAULT_HEAP, Ranking.class, () -> rank(evaluator));
      table.add(
          evaluator,
          ranking.cost.seconds(),
          ranking.cost.cpuSeconds(),
          ranking.kept,
          ranking.useful);
    }
    return table;
  }

  private record Ranking(Cost cost, int kept, long useful) implements Serializable {}

  private static Ranking rank(String command) throws Exception {
    Instances data = wide();
    String[] words = Utils.splitOptions(command);
    ASEvaluation evaluator =
        ASEvaluation.forName(
            "weka.attributeSelection." + words[0], Arrays.copyOfRange(words, 1, words.length));
    double[] merits = new double[WIDE_COLUMNS];
    Cost cost =
        Cost.of(
            () -> {
              evaluator.buildEvaluator(data);
              for (int a = 0; a < merits.length; a++) {
                merits[a] = ((AttributeEvaluator) evaluator).evaluateAttribute(a);
              }
            });
    long useful =
        Arrays.stream(Selection.largest(merits, USEFUL_COLUMNS))
            .filter(a -> a < USEFUL_COLUMNS && merits[a] > 0)
            .count();
    return new Ranking(cost, Vectors.nonZero(merits).length, useful);
  }

  /** Gaussian noise, in whose first columns the classes lie one deviation apart. */
  private static Instances wide() {
    ArrayList<Attribute> attributes = new ArrayList<>();
    IntStream.range(0, WIDE_COLUMNS).forEach(a -> attributes.add(new Attribute("x" + a)));
    attributes.add(new Attribute("class", List.of("positive", "negative")));
    Instances data = new Instances("wide", attributes, WIDE_ROWS);
    data.setClassIndex(WIDE_COLUMNS);
    Random random = new Random(1);
    for (int i = 0; i < WIDE_ROWS; i++) {
      int label = i % 2;
      double[] row = new double[WIDE_COLUMNS + 1];
      Arrays.setAll(row, a -> random.nextGaussian() + (a < USEFUL_COLUMNS ? label : 0));
      row[WIDE_COLUMNS] = label;
      data.add(new DenseInstance(1, row));
    }
    return data;
  }
}
