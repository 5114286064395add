package twinsvm.bench.suites;

import twinsvm.bench.Lab;
import twinsvm.bench.Peers;
import twinsvm.bench.Result;
import twinsvm.bench.Split;
import twinsvm.bench.Suite;
import twinsvm.bench.Synthetic;
import twinsvm.bench.Table;
import twinsvm.bench.Trial;

/** The exact RBF kernel on 20,000 rows, beside Weka's own SVM. */
public final class Smo implements Suite {
  @Override
  public String summary() {
    return "the exact RBF kernel on 20,000 rows, beside Weka's SMO (12 min)";
  }

  @Override
  public void run(Lab lab) throws Exception {
    Split.Source source = Synthetic.clusters(20_000, 3000);
    Table table = new Table("Scheme", "Training s", "CPU s", "Peak heap MB", "%", "Faster");
    Result smo;
    try (Peers peers = new Peers(source.make())) {
      Split encoded = peers.encoded();
      smo = Trial.fresh(() -> encoded, "functions.SMO" + peers.wekaRbfOptions());
    }
    add(table, "SMO", smo, smo);
    for (String scheme : new String[] {Kernel.PINBALL, "svm.PinballSVM -tau 0 -K .AutoRBFKernel"}) {
      String name = scheme.substring(scheme.indexOf('.') + 1, scheme.indexOf(" -K"));
      add(table, name, Trial.median(3, () -> Trial.fresh(source, scheme)), smo);
    }
    lab.publish(Kernel.PAGE, "smo", table);
  }

  private static void add(Table table, String name, Result result, Result smo) {
    table.add(
        name,
        result.seconds(),
        result.training().cpuSeconds(),
        Math.round(result.training().peakMegabytes()),
        Table.percent(result.accuracy()),
        Table.times(smo.seconds() / result.seconds()));
  }
}
