package twinsvm.bench.suites;

import java.util.Locale;
import java.util.function.IntFunction;
import twinsvm.bench.Boosting;
import twinsvm.bench.Forecast;
import twinsvm.bench.Lab;
import twinsvm.bench.Plot;
import twinsvm.bench.Result;
import twinsvm.bench.Split;
import twinsvm.bench.Suite;
import twinsvm.bench.Synthetic;
import twinsvm.bench.Table;
import twinsvm.bench.Trial;

/** How accuracy and time grow with the rows, beside LightGBM. */
public final class Scale implements Suite {
  private static final String PAGE = "scaling.md";
  private static final String SVR = "twin.TwinSVR -kernel-trick -c1 0 -c2 0 -K .AutoRBFKernel";
  private static final int[] ALL_SIZES = {10_000, 30_000, 90_000, 100_001, 300_000, 1_000_000};
  private static final int[] SOME_SIZES = {10_000, 90_000, 100_001, 300_000};

  private final Table table =
      new Table(
          "Data, rows",
          "Heap limit MB",
          "Training s",
          "Predicting s",
          "Rows kept",
          "Ours",
          "LightGBM",
          "Its s");
  private final Plot plot =
      Plot.logarithmicAcross("Accuracy on the cluster data", "Training rows", "Test accuracy, %");

  @Override
  public String summary() {
    return "accuracy and time against rows, up to 1,000,000, with a plot (8 min)";
  }

  @Override
  public void run(Lab lab) throws Exception {
    series(lab, "clusters", Synthetic::clusters, Kernel.PINBALL, ALL_SIZES);
    series(
        lab, "heavy tails", rows -> Synthetic.heavyTails(rows, false), Kernel.PINBALL, SOME_SIZES);
    series(lab, "ball", Synthetic::ball, Kernel.PINBALL, SOME_SIZES);
    series(lab, "regression", Synthetic::clusterSurface, SVR, SOME_SIZES);
    lab.publish(PAGE, "scale", table);
    if (lab.wants("clusters")) {
      lab.publish("accuracy-against-rows", plot);
    }
  }

  private void series(
      Lab lab, String name, IntFunction<Split.Source> data, String scheme, int[] sizes)
      throws Exception {
    for (int rows : sizes) {
      String row = String.format(Locale.ROOT, "%s, %,d", name, rows);
      if (!lab.wants(row)) {
        continue;
      }
      int heap = rows > 300_000 ? 2048 : 1024;
      Result ours = Trial.fresh(data.apply(rows), scheme, heap);
      Split split = data.apply(rows).make();
      Forecast peer = Boosting.LIGHTGBM.on(split);
      boolean nominal = split.train().classAttribute().isNominal();
      table.add(
          row,
          heap,
          ours.seconds(),
          ours.prediction().seconds(),
          Math.round(ours.measure("measureRowsKept")),
          nominal ? Table.percent(ours.accuracy()) : (Object) ours.rootMeanSquaredError(),
          nominal
              ? Table.percent(peer.accuracy(split.actual()))
              : (Object) peer.rootMeanSquaredError(split.actual()),
          peer.seconds());
      if (name.equals("clusters")) {
        plot.add("LargeScalePinballTwinSVM, RBF", rows, 100 * ours.accuracy());
        plot.add("LightGBM", rows, 100 * peer.accuracy(split.actual()));
      }
    }
  }
}
