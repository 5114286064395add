package twinsvm.bench.suites;

import java.util.Locale;
import twinsvm.bench.Lab;
import twinsvm.bench.Peers;
import twinsvm.bench.Plot;
import twinsvm.bench.Result;
import twinsvm.bench.Suite;
import twinsvm.bench.Synthetic;
import twinsvm.bench.Table;
import twinsvm.bench.Trial;

/** How time and memory grow with the rows of the cluster data. */
public final class Scale implements Suite {
  private final Table table =
      new Table("Model, rows", "Heap limit MB", "Training s", "CPU s", "Growth", "Passes", "%");
  private final Plot plot =
      Plot.logarithmic("Training time on the cluster data", "Training rows", "Seconds");

  @Override
  public String summary() {
    return "time and memory against rows, up to 1,000,000, with a plot (6 min)";
  }

  @Override
  public void run(Lab lab) throws Exception {
    if (lab.wants("exact")) {
      series("exact RBF", Kernel.PINBALL, 9000, 90_000);
    }
    if (lab.wants("landmarks")) {
      series("RBF, 500 landmarks", Kernel.PINBALL + " -landmarks 500", 10_000, 1_000_000);
    }
    if (lab.wants("linear")) {
      series("linear", "twin.LargeScalePinballTwinSVM", 10_000, 1_000_000);
    }
    if (lab.wants("heap")) {
      for (int heap : new int[] {128, 4096}) {
        String hard = Kernel.PINBALL + " -c3 0.01 -c4 0.01";
        Result result = Trial.fresh(Synthetic.clusters(9000), hard, heap);
        add("exact RBF, ridge 0.01, " + heap + " MB", 9000, heap, result, Double.NaN);
      }
      Result ample = Trial.fresh(Synthetic.clusters(90_000), Kernel.PINBALL, 12_288);
      add("exact RBF, ample heap", 90_000, 12_288, ample, Double.NaN);
      Result many = Trial.fresh(Synthetic.clusters(9000, 500_000), Kernel.PINBALL, 256);
      String name = "exact RBF, predicting 500,000 rows in %.1f s";
      add(name.formatted(many.prediction().seconds()), 9000, 256, many, Double.NaN);
    }
    if (lab.wants("exact") && lab.wants("landmarks") && lab.wants("linear")) {
      for (int rows : new int[] {5000, 10_000, 20_000}) {
        try (Peers peers = new Peers(Synthetic.clusters(rows, 100).make())) {
          plot.add("LIBSVM, RBF", rows, peers.libsvm().seconds());
        }
      }
      lab.publish("time-against-rows", plot);
    }
    lab.publish(Kernel.PAGE, "scale", table);
  }

  /** The heap limit is linear in the rows, so finishing shows that the need is too. */
  private void series(String name, String scheme, int fewest, int most) throws Exception {
    double before = Double.NaN;
    for (int rows = fewest; rows <= most; rows *= 10) {
      int heap = 100 + rows / 500;
      Result result = Trial.fresh(Synthetic.clusters(rows), scheme, heap);
      add(name, rows, heap, result, result.seconds() / before);
      plot.add("LargeScalePinballTwinSVM, " + name, rows, result.seconds());
      before = result.seconds();
    }
  }

  private void add(String name, int rows, int heap, Result result, double growth) {
    table.add(
        String.format(Locale.ROOT, "%s, %,d", name, rows),
        heap,
        result.seconds(),
        result.training().cpuSeconds(),
        Double.isNaN(growth) ? "" : Table.times(growth),
        result.measure("measurePasses"),
        Table.percent(result.accuracy()));
  }
}
