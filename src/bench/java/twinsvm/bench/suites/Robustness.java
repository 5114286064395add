package twinsvm.bench.suites;

import static twinsvm.bench.Supervised.SMO;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import twinsvm.bench.Lab;
import twinsvm.bench.Noise;
import twinsvm.bench.Plot;
import twinsvm.bench.Result;
import twinsvm.bench.Split;
import twinsvm.bench.Suite;
import twinsvm.bench.Supervised;
import twinsvm.bench.Table;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import weka.core.Instances;

/**
 * Every supervised classifier beside SMO, under wrong labels, noisy attributes and a rare class.
 */
public final class Robustness implements Suite {
  private static final double[] FLIPPED = {0, 0.1, 0.2};
  private static final List<String> TESTS = List.of("clean", "10 %", "20 %", "noise", "G-mean");
  private static final int NOISE = FLIPPED.length;
  private static final int IMBALANCE = NOISE + 1;
  private static final int FOLDS = 2;
  private static final int MOST_ROWS = 600;
  private static final int MOST_IMBALANCED_ROWS = 1500;
  private static final int BEST_PLOTTED = 4;

  /** By test and by data set, the folds. */
  private final List<List<List<Split>>> splits = new ArrayList<>();

  /** By scheme, by column and by data set, the score in per cent. The RBF columns come second. */
  private final Map<String, double[][]> scores = new LinkedHashMap<>();

  @Override
  public String summary() {
    return "accuracy of every supervised classifier under noise and imbalance, beside SMO (3 min)";
  }

  @Override
  public void run(Lab lab) throws Exception {
    prepare(lab);
    List<String> header = new ArrayList<>(List.of("Scheme"));
    for (String kernel : List.of("Linear: ", "RBF: ")) {
      TESTS.forEach(test -> header.add(test.equals(TESTS.get(0)) ? kernel + test : test));
    }
    Table table = new Table(header.toArray(String[]::new));
    List<Supervised> schemes = new ArrayList<>(List.of(SMO));
    schemes.addAll(Supervised.all());
    for (Supervised scheme : schemes.stream().filter(s -> lab.wants(s.name())).toList()) {
      double[][] columns = measure(scheme);
      scores.put(scheme.name(), columns);
      table.add(row(scheme.name(), Arrays.stream(columns).mapToDouble(Robustness::mean).toArray()));
    }
    if (lab.wantsAll()) {
      double[] errors =
          IntStream.range(0, 2 * TESTS.size()).mapToDouble(this::typicalError).toArray();
      table.add(row("standard error", errors));
      lab.publish("robustness", plot());
    }
    lab.publish("benchmarks/robustness.md", "robustness", table);
  }

  private void prepare(Lab lab) throws Exception {
    TESTS.forEach(test -> splits.add(new ArrayList<>()));
    for (String set : lab.sets("binary")) {
      List<Split> folds = folds(lab, set, MOST_ROWS);
      long seed = set.hashCode();
      for (int test = 0; test < FLIPPED.length; test++) {
        double share = FLIPPED[test];
        splits
            .get(test)
            .add(
                IntStream.range(0, FOLDS)
                    .mapToObj(f -> Noise.flipLabels(folds.get(f), share, seed + f))
                    .toList());
      }
      splits
          .get(NOISE)
          .add(
              IntStream.range(0, FOLDS)
                  .mapToObj(f -> Noise.blurAttributes(folds.get(f), 0.5, 0.2, seed + f))
                  .toList());
    }
    for (String set : lab.sets("imbalanced")) {
      splits.get(IMBALANCE).add(folds(lab, set, MOST_IMBALANCED_ROWS));
    }
  }

  private static List<Split> folds(Lab lab, String set, int mostRows) throws Exception {
    Instances all = Split.read(lab.data(set).toString());
    all.randomize(new Random(1));
    Instances data = new Instances(all, 0, Math.min(mostRows, all.size()));
    data.stratify(FOLDS);
    return IntStream.range(0, FOLDS)
        .mapToObj(f -> new Split(data.trainCV(FOLDS, f, new Random(f)), data.testCV(FOLDS, f)))
        .toList();
  }

  private double[][] measure(Supervised scheme) {
    double[][] columns = new double[2 * TESTS.size()][0];
    for (int column = 0; column < (scheme.takesKernel() ? 2 : 1) * TESTS.size(); column++) {
      int test = column % TESTS.size();
      boolean rbf = column >= TESTS.size();
      List<List<Split>> sets = splits.get(test);
      double[] bySet = new double[sets.size()];
      new Workers(0).forEach(bySet.length, s -> bySet[s] = score(scheme, rbf, test, sets.get(s)));
      columns[column] = bySet;
    }
    return columns;
  }

  /** NaN if the scheme refuses the data, which empties its cell but spares the run. */
  private static double score(Supervised scheme, boolean rbf, int test, List<Split> folds) {
    double total = 0;
    for (Split fold : folds) {
      try {
        Result result = scheme.trial(rbf, fold);
        total += test == IMBALANCE ? geometricMean(result) : result.accuracy();
      } catch (Exception e) {
        System.out.println(scheme.name() + " failed on " + fold.train().relationName() + ": " + e);
        return Double.NaN;
      }
    }
    return 100 * total / folds.size();
  }

  /** The root of the product of the two classes' recalls. */
  private static double geometricMean(Result result) {
    double[] rows = new double[2];
    double[] right = new double[2];
    for (int i = 0; i < result.actual().length; i++) {
      int label = (int) result.actual()[i];
      rows[label]++;
      right[label] += result.predicted()[i] == label ? 1 : 0;
    }
    return Math.sqrt(right[0] / rows[0] * right[1] / rows[1]);
  }

  /** The median over the schemes of the standard error, across sets, of the difference from SMO. */
  private double typicalError(int column) {
    double[] peer = scores.get(SMO.name())[column];
    double[] errors =
        scores.values().stream()
            .skip(1)
            .filter(columns -> Double.isFinite(mean(columns[column])))
            .mapToDouble(
                columns -> {
                  double[] differences = columns[column].clone();
                  Vectors.addScaled(differences, -1, peer);
                  double spread = Vectors.norm(Vectors.shifted(differences, -mean(differences)));
                  return spread / Math.sqrt(peer.length * (peer.length - 1.0));
                })
            .sorted()
            .toArray();
    return errors[errors.length / 2];
  }

  /**
   * SMO, and by their accuracy under the most flips, the best schemes, the median and the worst.
   */
  private Plot plot() {
    int last = TESTS.size() + FLIPPED.length - 1;
    List<String> ranked =
        scores.keySet().stream()
            .filter(
                name -> !name.equals(SMO.name()) && Double.isFinite(mean(scores.get(name)[last])))
            .sorted(Comparator.comparingDouble(name -> -mean(scores.get(name)[last])))
            .toList();
    Map<String, String> shown = new LinkedHashMap<>();
    ranked.stream().limit(BEST_PLOTTED).forEach(name -> shown.put(name, name));
    shown.put(ranked.get(ranked.size() / 2), ranked.get(ranked.size() / 2) + " (median)");
    shown.put(ranked.get(ranked.size() - 1), ranked.get(ranked.size() - 1) + " (worst)");
    shown.put(SMO.name(), SMO.name());
    Plot plot =
        Plot.linear(
            "Wrong labels, RBF kernel, default options",
            "Training labels flipped, %",
            "Mean accuracy, %");
    shown.forEach(
        (name, label) -> {
          for (int test = 0; test < FLIPPED.length; test++) {
            plot.add(label, 100 * FLIPPED[test], mean(scores.get(name)[TESTS.size() + test]));
          }
        });
    return plot;
  }

  private static Object[] row(String name, double[] values) {
    List<String> cells = new ArrayList<>(List.of(name));
    for (double value : values) {
      cells.add(Double.isNaN(value) ? "-" : String.format(Locale.ROOT, "%.1f", value));
    }
    return cells.toArray();
  }

  private static double mean(double[] values) {
    return Vectors.sum(values) / values.length;
  }
}
