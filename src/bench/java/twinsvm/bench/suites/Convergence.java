package twinsvm.bench.suites;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import twinsvm.bench.Lab;
import twinsvm.bench.Result;
import twinsvm.bench.Split;
import twinsvm.bench.Suite;
import twinsvm.bench.Synthetic;
import twinsvm.bench.Table;
import twinsvm.bench.Trial;
import weka.core.Instances;

/** What the default tolerance changes, and how many passes harder settings take. */
public final class Convergence implements Suite {
  private static final List<String> HARDER =
      List.of("-c1 1 -c2 1", "-c1 10 -c2 10", "-c1 100 -c2 100", "-c3 0.01 -c4 0.01");

  @Override
  public String summary() {
    return "predictions that differ from a tight solve, and passes at harder settings (3 min)";
  }

  @Override
  public void run(Lab lab) throws Exception {
    Map<String, Split.Source> sets = Kernel.largeSets(lab);
    sets.put("ball 40,000", Synthetic.ball(40_000));
    for (String set : Small.SETS) {
      sets.put(set.substring(set.indexOf('/') + 1), Split.shuffled(lab.data(set)));
    }
    Table tolerance = new Table("Data", "Passes", "Gap", "Tight passes", "Gap", "Differ %");
    for (Map.Entry<String, Split.Source> set : sets.entrySet()) {
      if (lab.wants("tight " + set.getKey())) {
        Split split = set.getValue().make();
        Result usual = Trial.here(split, Kernel.PINBALL);
        Result tight = Trial.here(split, Kernel.PINBALL + " -tolerance 1e-4");
        tolerance.add(
            set.getKey(),
            usual.measure("measurePasses"),
            gap(usual),
            tight.measure("measurePasses"),
            gap(tight),
            Table.percent(usual.shareUnlike(tight.predicted())));
      }
    }
    lab.publish(Kernel.PAGE, "tolerance", tolerance);

    Table harder = new Table("Data, options", "Seconds", "Passes", "Gap", "Solver", "%");
    Split electricity = sets.get("electricity 31,718").make();
    sets.put(
        "electricity 8,000",
        () -> new Split(new Instances(electricity.train(), 0, 8000), electricity.test()));
    for (String set : List.of("clusters 20,000", "spambase", "electricity 8,000")) {
      for (String options : HARDER) {
        if (lab.wants("harder " + set + " " + options)) {
          Result result = Trial.here(sets.get(set).make(), Kernel.PINBALL + " " + options);
          harder.add(
              set + ", `" + options + "`",
              result.seconds(),
              result.measure("measurePasses"),
              gap(result),
              result.text().contains("Newton") ? "descent, then Newton" : "descent",
              Table.percent(result.accuracy()));
        }
      }
    }
    lab.publish(Kernel.PAGE, "harder", harder);
  }

  private static String gap(Result result) {
    return String.format(Locale.ROOT, "%.1e", result.measure("measureGap"));
  }
}
