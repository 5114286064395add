package twinsvm.bench.suites;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import twinsvm.bench.Boosting;
import twinsvm.bench.Forecast;
import twinsvm.bench.Fork;
import twinsvm.bench.Lab;
import twinsvm.bench.Peers;
import twinsvm.bench.Result;
import twinsvm.bench.Split;
import twinsvm.bench.Suite;
import twinsvm.bench.Synthetic;
import twinsvm.bench.Table;
import weka.classifiers.trees.RandomForest;
import weka.classifiers.twin.AutoTwinSVM;
import weka.core.Instances;

/** AutoTwinSVM beside gradient boosting and a random forest, on everyday tables. */
public final class Tables implements Suite {
  private static final String PAGE = "benchmarks/tables.md";
  private static final int SHUFFLES = 3;
  private static final int MOST_TRAINING_ROWS = 3000;
  private static final int MOST_TEST_ROWS = 4000;
  private static final int SMALL_HEAP = 1024;
  private static final Map<String, Integer> LARGER =
      new TreeMap<>(Map.of("california", 14_000, "diamonds", 14_000, "pole", 10_500));

  /** The learners' order in every table. */
  private static final List<String> LEARNERS =
      List.of("AutoTwinSVM", "CatBoost", "LightGBM", "RandomForest");

  private static final int CATBOOST = 1;

  /**
   * By learner, the means over the shuffles of one table.
   *
   * @param errors the share of wrong classes, or the RMSE over that of the training mean
   */
  private record Scores(boolean nominal, double[] errors, double[] logLosses, double[] seconds) {}

  @Override
  public String summary() {
    return "AutoTwinSVM beside CatBoost, LightGBM and RandomForest (15 min)";
  }

  @Override
  public void run(Lab lab) throws Exception {
    Table numbers = table("Table", "Ours over CatBoost's", "Ours s", "CatBoost s");
    Table classes = table("Table", "Our log loss", "CatBoost's", "Ours s", "CatBoost s");
    for (String set : lab.sets("tables").stream().filter(lab::wants).toList()) {
      Scores scores = compare(lab.data(set));
      List<Object> cells = new ArrayList<>(List.of(set.substring(set.indexOf('/') + 1)));
      Arrays.stream(scores.errors).mapToObj(Table::percent).forEach(cells::add);
      cells.addAll(
          scores.nominal
              ? List.of(decimals(scores.logLosses[0]), decimals(scores.logLosses[CATBOOST]))
              : List.of(decimals(scores.errors[0] / scores.errors[CATBOOST])));
      cells.addAll(List.of(scores.seconds[0], scores.seconds[CATBOOST]));
      (scores.nominal ? classes : numbers).add(cells.toArray());
    }
    lab.publish(PAGE, "numbers", numbers);
    lab.publish(PAGE, "classes", classes);
    lab.publish(
        PAGE,
        "means",
        means(lab.published(PAGE, "numbers", numbers), lab.published(PAGE, "classes", classes)));
    lab.publish(PAGE, "larger", larger(lab));
  }

  private static Scores compare(Path file) throws Exception {
    boolean nominal = Split.read(file.toString()).classAttribute().isNominal();
    int count = LEARNERS.size();
    Scores means = new Scores(nominal, new double[count], new double[count], new double[count]);
    for (int shuffle = 0; shuffle < SHUFFLES; shuffle++) {
      Split split = split(file.toString(), shuffle, MOST_TRAINING_ROWS);
      RandomForest forest = new RandomForest();
      forest.setNumExecutionSlots(Runtime.getRuntime().availableProcessors());
      List<Forecast> forecasts =
          List.of(
              Forecast.of(new AutoTwinSVM(), split),
              Boosting.CATBOOST.on(split),
              Boosting.LIGHTGBM.on(split),
              Forecast.of(forest, split));
      for (int k = 0; k < count; k++) {
        means.errors[k] += error(forecasts.get(k), split) / SHUFFLES;
        means.logLosses[k] += nominal ? forecasts.get(k).logLoss(split.actual()) / SHUFFLES : 0;
        means.seconds[k] += forecasts.get(k).seconds() / SHUFFLES;
      }
    }
    return means;
  }

  /** Shuffle 0 is the file's own order. */
  private static Split split(String file, int shuffle, int mostTrainingRows) throws Exception {
    Instances data = Split.read(file);
    if (shuffle > 0) {
      data.randomize(new Random(shuffle));
    }
    int training = Math.min(mostTrainingRows, data.size() * 7 / 10);
    return Split.at(
        new Instances(data, 0, Math.min(data.size(), training + MOST_TEST_ROWS)), training);
  }

  private static double error(Forecast forecast, Split split) {
    double[] actual = split.actual();
    if (split.train().classAttribute().isNominal()) {
      return 1 - forecast.accuracy(actual);
    }
    double mean = split.train().meanOrMode(split.train().classIndex());
    double variance = Arrays.stream(actual).map(y -> (y - mean) * (y - mean)).sum() / actual.length;
    return forecast.rootMeanSquaredError(actual) / Math.sqrt(variance);
  }

  /** From the page's rows, so that the tables can be run a few at a time. */
  private static Table means(List<List<String>> numbers, List<List<String>> classes) {
    IntFunction<double[]> ratios =
        k ->
            numbers.stream()
                .mapToDouble(row -> cell(row, 1 + k) / cell(row, 1 + CATBOOST))
                .sorted()
                .toArray();
    Table table = table("Measure");
    if (numbers.isEmpty() || classes.isEmpty()) {
      return table;
    }
    add(
        table,
        "RMSE over CatBoost's, geometric mean",
        k ->
            decimals(
                Math.exp(Arrays.stream(ratios.apply(k)).map(Math::log).sum() / numbers.size())));
    add(table, "The same, median", k -> decimals(median(ratios.apply(k))));
    add(table, "The same, worst", k -> decimals(ratios.apply(k)[numbers.size() - 1]));
    add(
        table,
        "Mean accuracy %",
        k -> Table.percent(1 - total(classes, 1 + k) / classes.size() / 100));
    int next = 1 + LEARNERS.size();
    add(
        table,
        "Mean log loss",
        k -> k > CATBOOST ? "-" : decimals(total(classes, next + k) / classes.size()));
    add(
        table,
        "Seconds for the numeric classes",
        k -> k > CATBOOST ? "-" : total(numbers, next + 1 + k));
    add(
        table,
        "Seconds for the nominal classes",
        k -> k > CATBOOST ? "-" : total(classes, next + 2 + k));
    return table;
  }

  private static double total(List<List<String>> rows, int column) {
    return rows.stream().mapToDouble(row -> cell(row, column)).sum();
  }

  private static double cell(List<String> row, int column) {
    return Double.parseDouble(row.get(column));
  }

  private static Table larger(Lab lab) throws Exception {
    Table table =
        new Table("Data, training rows", "Our error %", "Ours s", "Peer", "Its error %", "Its s");
    for (Map.Entry<String, Integer> set : LARGER.entrySet()) {
      String name = String.format(Locale.ROOT, "%s, %,d", set.getKey(), set.getValue());
      if (lab.wants("larger " + name)) {
        String file = lab.data("tables/" + set.getKey()).toString();
        int rows = set.getValue();
        Split split = split(file, 0, rows);
        Forecast ours = inSmallHeap(() -> split(file, 0, rows));
        Forecast peer = Boosting.CATBOOST.on(split);
        table.add(
            name,
            Table.percent(error(ours, split)),
            ours.seconds(),
            "CatBoost",
            Table.percent(error(peer, split)),
            peer.seconds());
      }
    }
    if (lab.wants("larger heavy tails")) {
      Split.Source source = Synthetic.heavyTails(40_000, true);
      Split split = source.make();
      Forecast ours = inSmallHeap(source);
      try (Peers peers = new Peers(split)) {
        Result peer = peers.libsvm();
        table.add(
            "heavy tails in six classes, 40,000",
            Table.percent(error(ours, split)),
            ours.seconds(),
            "LIBSVM",
            Table.percent(1 - peer.accuracy()),
            peer.seconds());
      }
    }
    return table;
  }

  private static Forecast inSmallHeap(Split.Source source) throws Exception {
    return Fork.run(
        SMALL_HEAP, Forecast.class, () -> Forecast.of(new AutoTwinSVM(), source.make()));
  }

  private static Table table(String first, String... last) {
    return new Table(
        Stream.of(List.of(first), LEARNERS, List.of(last))
            .flatMap(List::stream)
            .toArray(String[]::new));
  }

  private static void add(Table table, String measure, IntFunction<Object> byLearner) {
    table.add(
        Stream.concat(Stream.of(measure), IntStream.range(0, LEARNERS.size()).mapToObj(byLearner))
            .toArray());
  }

  private static double median(double[] sorted) {
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  private static String decimals(double value) {
    return String.format(Locale.ROOT, "%.3f", value);
  }
}
