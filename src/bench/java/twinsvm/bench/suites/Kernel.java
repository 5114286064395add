package twinsvm.bench.suites;

import java.util.LinkedHashMap;
import java.util.Map;
import twinsvm.bench.Lab;
import twinsvm.bench.Peers;
import twinsvm.bench.Result;
import twinsvm.bench.Split;
import twinsvm.bench.Suite;
import twinsvm.bench.Synthetic;
import twinsvm.bench.Table;
import twinsvm.bench.Trial;

/** The headline: the exact RBF kernel on tens of thousands of rows, beside native LIBSVM. */
public final class Kernel implements Suite {
  static final String PAGE = "performance.md";
  static final String PINBALL = "twin.LargeScalePinballTwinSVM -K .AutoRBFKernel";
  static final String FUZZY = "twin.LargeScaleFuzzyTwinSVM -K .AutoRBFKernel";

  private final Table training =
      new Table(
          "Data",
          "Ours s",
          "CPU s",
          "Peak heap MB",
          "LIBSVM s",
          "CPU s",
          "Faster",
          "Ours %",
          "LIBSVM %");
  private final Table prediction =
      new Table("Data", "Test rows", "Ours s", "CPU s", "LIBSVM s", "Faster");

  static Map<String, Split.Source> largeSets(Lab lab) throws Exception {
    Map<String, Split.Source> sets = new LinkedHashMap<>();
    sets.put("clusters 20,000", Synthetic.clusters(20_000));
    sets.put("adult 30,162", Split.inOrder(lab.data("large/adult"), 30_162));
    sets.put("electricity 31,718", Split.shuffled(lab.data("stream/electricity")));
    return sets;
  }

  @Override
  public String summary() {
    return "training and prediction with the exact RBF kernel, beside LIBSVM (3 min)";
  }

  @Override
  public void run(Lab lab) throws Exception {
    double product = 1;
    Map<String, Split.Source> sets = largeSets(lab);
    for (Map.Entry<String, Split.Source> set : sets.entrySet()) {
      product *= lab.wants(set.getKey()) ? compare(set.getKey(), set.getValue()) : 1;
    }
    if (lab.wantsAll()) {
      String mean = Table.times(Math.pow(product, 1.0 / sets.size()));
      training.add("geometric mean of the three sets", "", "", "", "", "", mean, "", "");
    }
    if (lab.wants("ball 40,000")) {
      compare("ball 40,000", Synthetic.ball(40_000));
    }
    lab.publish(PAGE, "kernel", training);
    lab.publish(PAGE, "prediction", prediction);
  }

  private double compare(String name, Split.Source source) throws Exception {
    Result peer;
    try (Peers peers = new Peers(source.make())) {
      peer = peers.libsvm();
    }
    if (name.startsWith("clusters")) {
      addTraining(name + ", LargeScaleFuzzyTwinSVM", ours(source, FUZZY), peer);
    }
    Result ours = ours(source, PINBALL);
    addTraining(name, ours, peer);
    prediction.add(
        name,
        ours.actual().length,
        ours.prediction().seconds(),
        ours.prediction().cpuSeconds(),
        peer.prediction().seconds(),
        Table.times(peer.prediction().seconds() / ours.prediction().seconds()));
    return peer.seconds() / ours.seconds();
  }

  private static Result ours(Split.Source source, String scheme) throws Exception {
    return Trial.median(3, () -> Trial.fresh(source, scheme));
  }

  private void addTraining(String name, Result ours, Result peer) {
    training.add(
        name,
        ours.seconds(),
        ours.training().cpuSeconds(),
        Math.round(ours.training().peakMegabytes()),
        peer.seconds(),
        peer.training().cpuSeconds(),
        Table.times(peer.seconds() / ours.seconds()),
        Table.percent(ours.accuracy()),
        Table.percent(peer.accuracy()));
  }
}
