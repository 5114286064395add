package twinsvm.bench.suites;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import twinsvm.bench.Cost;
import twinsvm.bench.Forecast;
import twinsvm.bench.Lab;
import twinsvm.bench.OuterFolds;
import twinsvm.bench.Peers;
import twinsvm.bench.Split;
import twinsvm.bench.Suite;
import twinsvm.bench.Table;
import twinsvm.selection.tuning.Metric;
import weka.classifiers.functions.SMO;
import weka.classifiers.trees.RandomForest;
import weka.classifiers.twin.AutoTwinSVM;
import weka.core.Instances;

/** AutoTwinSVM beside LIBSVM's grid search. The two run back to back on each set. */
public final class Accuracy implements Suite {
  private static final String PAGE = "benchmarks/accuracy.md";
  private static final String ADULT = "large/adult";
  private static final int ADULT_TRAINING_ROWS = 30_162;

  /** On fewer rows, a difference of two points is mere chance. */
  private static final int ENOUGH_ROWS = 500;

  private final Table classes =
      new Table(
          "Data",
          "Rows",
          "Ours %",
          "LIBSVM %",
          "SMO %",
          "Forest %",
          "Our log loss",
          "LIBSVM's",
          "Ours s",
          "LIBSVM s",
          "Faster");
  private final Table rare =
      new Table("Data", "Ours, `-metric g-mean`", "Ours", "LIBSVM", "SMO", "Forest");
  private final Table numbers = new Table("Data", "Rows", "Ours %", "SVR %", "Ours s", "SVR s");

  @Override
  public String summary() {
    return "AutoTwinSVM beside tuned LIBSVM, SMO and RandomForest (12 min)";
  }

  @Override
  public void run(Lab lab) throws Exception {
    for (String set : lab.sets("binary", "imbalanced", "multiclass", "regression")) {
      if (lab.wants(set)) {
        compare(set, OuterFolds.of(lab.data(set)));
      }
    }
    lab.publish(PAGE, "classes", classes);
    lab.publish(PAGE, "g-mean", rare);
    lab.publish(PAGE, "numbers", numbers);
    lab.publish(PAGE, "means", means(lab));
    if (lab.wants(ADULT)) {
      lab.publish(PAGE, "adult", adult(Split.read(lab.data(ADULT).toString())));
    }
  }

  private void compare(String set, OuterFolds folds) throws Exception {
    String name = set.substring(set.indexOf('/') + 1);
    double[] actual = folds.actual();
    Forecast ours = folds.run(split -> Forecast.of(new AutoTwinSVM(), split));
    Forecast peer = folds.run(Accuracy::tunedLibsvm);
    if (set.startsWith("regression/")) {
      numbers.add(
          name,
          folds.rows(),
          Table.percent(ours.relativeError(actual)),
          Table.percent(peer.relativeError(actual)),
          ours.seconds(),
          peer.seconds());
      return;
    }
    Forecast smo = folds.run(split -> Forecast.of(new SMO(), split));
    Forecast forest = folds.run(split -> Forecast.of(new RandomForest(), split));
    classes.add(
        name,
        folds.rows(),
        Table.percent(ours.accuracy(actual)),
        Table.percent(peer.accuracy(actual)),
        Table.percent(smo.accuracy(actual)),
        Table.percent(forest.accuracy(actual)),
        nats(ours.logLoss(actual)),
        nats(peer.logLoss(actual)),
        ours.seconds(),
        peer.seconds(),
        Table.times(peer.seconds() / ours.seconds()));
    if (set.startsWith("imbalanced/")) {
      AutoTwinSVM aimed = new AutoTwinSVM();
      aimed.setMetric(Metric.G_MEAN);
      rare.add(
          name,
          Table.percent(folds.run(split -> Forecast.of(aimed, split)).gMean(actual)),
          Table.percent(ours.gMean(actual)),
          Table.percent(peer.gMean(actual)),
          Table.percent(smo.gMean(actual)),
          Table.percent(forest.gMean(actual)));
    }
  }

  private static Forecast tunedLibsvm(Split split) throws Exception {
    try (Peers peers = new Peers(split)) {
      return peers.tunedLibsvm();
    }
  }

  /** From the page's rows, so that the sets can be run a few at a time. */
  private Table means(Lab lab) throws IOException {
    List<List<String>> byClass = lab.published(PAGE, "classes", classes);
    List<List<String>> byRare = lab.published(PAGE, "g-mean", rare);
    List<List<String>> byNumber = lab.published(PAGE, "numbers", numbers);
    Table table =
        new Table("Measure", "Sets", "AutoTwinSVM", "Tuned LIBSVM", "SMO", "RandomForest");
    addMeans(table, "Mean accuracy %", byClass, Accuracy::points, 2, 3, 4, 5);
    addMeans(table, "Mean log loss", byClass, Accuracy::nats, 6, 7);
    addMeans(table, "Total seconds", byClass, mean -> points(mean * byClass.size()), 8, 9);
    addMeans(
        table, "Mean G-mean %, ours with `-metric g-mean`", byRare, Accuracy::points, 1, 3, 4, 5);
    addMeans(table, "Mean relative RMSE %", byNumber, Accuracy::points, 2, 3);
    double[] leads =
        byClass.stream()
            .filter(row -> number(row, 1) > ENOUGH_ROWS)
            .mapToDouble(row -> number(row, 2) - number(row, 3))
            .sorted()
            .toArray();
    if (leads.length > 0) {
      table.add(
          "Most points behind the other, on a set of over " + ENOUGH_ROWS + " rows",
          leads.length,
          points(Math.max(0, -leads[0])),
          points(Math.max(0, leads[leads.length - 1])),
          "-",
          "-");
    }
    return table;
  }

  private static void addMeans(
      Table table,
      String measure,
      List<List<String>> rows,
      DoubleFunction<String> format,
      int... columns) {
    Object[] cells = {measure, rows.size(), "-", "-", "-", "-"};
    for (int k = 0; k < columns.length && !rows.isEmpty(); k++) {
      int column = columns[k];
      cells[2 + k] =
          format.apply(rows.stream().mapToDouble(row -> number(row, column)).sum() / rows.size());
    }
    table.add(cells);
  }

  private static Table adult(Instances data) throws Exception {
    Table table = new Table("Training rows", "Seconds", "Test %", "Winner");
    Split usual = Split.at(data, ADULT_TRAINING_ROWS);
    AutoTwinSVM scheme = new AutoTwinSVM();
    Forecast ours = Forecast.of(scheme, usual);
    table.add(
        ADULT_TRAINING_ROWS,
        ours.seconds(),
        Table.percent(ours.accuracy(usual.actual())),
        winner(scheme));
    double seconds = Cost.of(() -> scheme.buildClassifier(data)).seconds();
    table.add(data.size(), seconds, "-", winner(scheme));
    return table;
  }

  private static String winner(AutoTwinSVM scheme) {
    return "`" + scheme.winnerCommandLine().replace("weka.classifiers.twin", "") + "`";
  }

  private static double number(List<String> row, int column) {
    return Double.parseDouble(row.get(column).replace(",", ""));
  }

  private static String points(double value) {
    return Table.percent(value / 100);
  }

  private static String nats(double value) {
    return String.format(Locale.ROOT, "%.4f", value);
  }
}
