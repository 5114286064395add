package twinsvm.bench.suites;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import twinsvm.bench.Lab;
import twinsvm.bench.Result;
import twinsvm.bench.Split;
import twinsvm.bench.Suite;
import twinsvm.bench.Table;
import twinsvm.bench.Trial;
import twinsvm.math.Vectors;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;
import weka.filters.Filter;
import weka.filters.unsupervised.attribute.Standardize;

/** What unlabelled rows add to 20 labels, beside SMO on the labels alone. */
public final class FewLabels implements Suite {
  static final String PAGE = "benchmarks/semi-supervised.md";
  static final List<String> TANGENT = List.of("TangentSpaceSVM", "TangentSpaceTwinSVM");
  static final List<String> WITH_KERNEL =
      List.of(
          "LaplacianSVM",
          "AsymmetricLaplacianSVM",
          "TransductiveSVM",
          "RobustTransductiveSVM",
          "ImprovedTransductiveSVM",
          "SelfTrainingTransductiveSVM",
          "AdaptiveSelfTrainingSVM");

  private static final int SEEDS = 10;
  private static final int LABELS = 20;

  private final Table table = new Table("Scheme", "wdbc", "optdigits 3 v 8", "two moons");
  private final List<List<Split>> sets = new ArrayList<>();

  @Override
  public String summary() {
    return "the semi-supervised schemes with 20 labels, beside SMO on those alone (10 min)";
  }

  @Override
  public void run(Lab lab) throws Exception {
    sets.add(splits(Split.read(lab.data("binary/wdbc").toString()), LABELS));
    sets.add(
        splits(threesAndEights(Split.read(lab.data("multiclass/optdigits").toString())), LABELS));
    sets.add(splits(moons(400, 1), LABELS));
    for (boolean rbf : new boolean[] {false, true}) {
      double[][] smo = accuracies(split -> smo(split, rbf));
      String kernel = rbf ? ", RBF" : ", linear";
      table.add(
          Stream.concat(
                  Stream.of("**SMO" + kernel + "**"),
                  Arrays.stream(smo).map(a -> "**%.1f**".formatted(mean(a))))
              .toArray());
      for (String scheme : WITH_KERNEL) {
        compare(
            lab, scheme + kernel, scheme + (rbf ? " -K .AutoRBFKernel" : " -K .PolyKernel"), smo);
      }
      for (String scheme : rbf ? TANGENT : List.of("RobustTransductiveSVM -solver sgd -rounds 5")) {
        compare(lab, scheme, scheme, smo);
      }
    }
    lab.publish(PAGE, "few labels", table);
    if (lab.wants("wrong labels")) {
      lab.publish(
          PAGE, "wrong labels", wrongLabels(Split.read(lab.data("binary/wdbc").toString())));
    }
  }

  /** Linear schemes on 100 labels, of which the first 20 are wrong. */
  private static Table wrongLabels(Instances data) throws Exception {
    List<Split> splits = splits(data, 100);
    for (Split split : splits) {
      split.train().stream().limit(20).forEach(row -> row.setClassValue(1 - row.classValue()));
    }
    Table wrong = new Table("Scheme", "wdbc");
    double[] smo = accuracies(splits, split -> smo(split, false));
    wrong.add("**SMO**", "**%.1f**".formatted(mean(smo)));
    for (String scheme : List.of("TransductiveSVM", "RobustTransductiveSVM")) {
      String command = "semisupervised." + scheme + " -C 1 -cstar 0.1";
      wrong.add(scheme, cell(accuracies(splits, split -> Trial.here(split, command)), smo));
    }
    return wrong;
  }

  private interface Learner {
    Result run(Split split) throws Exception;
  }

  private void compare(Lab lab, String name, String command, double[][] smo) throws Exception {
    if (!lab.wants(name)) {
      return;
    }
    double[][] ours = accuracies(split -> Trial.here(split, "semisupervised." + command));
    List<String> cells = new ArrayList<>(List.of(name));
    for (int s = 0; s < ours.length; s++) {
      cells.add(cell(ours[s], smo[s]));
    }
    table.add(cells.toArray());
  }

  /** The mean, its gain over SMO, and that gain's standard error. */
  private static String cell(double[] ours, double[] smo) {
    double[] gains = ours.clone();
    Vectors.addScaled(gains, -1, smo);
    return "%.1f (%+.1f ± %.1f)"
        .formatted(mean(ours), mean(gains), Math.sqrt(Utils.variance(gains) / SEEDS));
  }

  private double[][] accuracies(Learner learner) throws Exception {
    double[][] percent = new double[sets.size()][];
    for (int s = 0; s < sets.size(); s++) {
      percent[s] = accuracies(sets.get(s), learner);
    }
    return percent;
  }

  private static double[] accuracies(List<Split> splits, Learner learner) throws Exception {
    double[] percent = new double[splits.size()];
    for (int k = 0; k < percent.length; k++) {
      percent[k] = 100 * learner.run(splits.get(k)).accuracy();
    }
    return percent;
  }

  /** SMO gets the same scaling, which all the training rows inform, and the same gamma. */
  static Result smo(Split split, boolean rbf) throws Exception {
    Filter scaling = new Standardize();
    scaling.setInputFormat(split.train());
    Instances train = Filter.useFilter(split.train(), scaling);
    double variance = IntStream.range(0, train.classIndex()).mapToDouble(train::variance).sum();
    train.deleteWithMissingClass();
    String kernel =
        rbf
            ? " -K \"weka.classifiers.functions.supportVector.RBFKernel -G " + 1 / variance + "\""
            : "";
    return Trial.here(
        new Split(train, Filter.useFilter(split.test(), scaling)), "functions.SMO -N 2" + kernel);
  }

  private static double mean(double[] values) {
    return Vectors.sum(values) / values.length;
  }

  private static List<Split> splits(Instances data, int labels) {
    List<Split> splits = new ArrayList<>();
    for (int seed = 1; seed <= SEEDS; seed++) {
      Instances shuffled = new Instances(data);
      shuffled.randomize(new Random(seed));
      splits.add(keepLabels(Split.at(shuffled, data.size() * 7 / 10), labels));
    }
    return splits;
  }

  /** Takes the class from all but the first training rows. */
  static Split keepLabels(Split split, int count) {
    split.train().stream().skip(count).forEach(Instance::setClassMissing);
    return split;
  }

  private static Instances threesAndEights(Instances digits) {
    List<double[]> rows = new ArrayList<>();
    for (Instance digit : digits) {
      int label = List.of("3", "8").indexOf(digit.stringValue(digits.classIndex()));
      if (label >= 0) {
        rows.add(digit.toDoubleArray());
        rows.get(rows.size() - 1)[digits.classIndex()] = label;
      }
    }
    return twoClasses(rows);
  }

  /** Two interlocking half circles with noise of 0.1, whose rows take turns. */
  static Instances moons(int count, long seed) {
    Random random = new Random(seed);
    List<double[]> rows = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double angle = Math.PI * random.nextDouble();
      double side = 1 - 2 * (i % 2);
      double x = side * (Math.cos(angle) - 0.5) + 0.1 * random.nextGaussian();
      rows.add(
          new double[] {x, side * (Math.sin(angle) - 0.25) + 0.1 * random.nextGaussian(), i % 2});
    }
    return twoClasses(rows);
  }

  /** Rows whose last value is the class, 0 or 1. */
  static Instances twoClasses(List<double[]> rows) {
    ArrayList<Attribute> attributes = new ArrayList<>();
    for (int a = 1; a < rows.get(0).length; a++) {
      attributes.add(new Attribute("x" + a));
    }
    attributes.add(new Attribute("class", List.of("first", "second")));
    Instances data = new Instances("two classes", attributes, rows.size());
    data.setClassIndex(attributes.size() - 1);
    rows.forEach(row -> data.add(new DenseInstance(1, row)));
    return data;
  }
}
