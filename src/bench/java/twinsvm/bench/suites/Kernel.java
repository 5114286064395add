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

/** The headline: the exact RBF kernel on tens of thousands of rows, beside LIBSVM and oneDAL. */
public final class Kernel implements Suite {
  static final String PAGE = "performance.md";
  static final String PINBALL = "twin.LargeScalePinballTwinSVM -K .AutoRBFKernel";
  private static final String LARGEST = "clusters 90,000";
  private static final int PEER_RUNS = 2;

  private final Table training =
      new Table(
          "Data",
          "Ours s",
          "CPU s",
          "LIBSVM s",
          "oneDAL s",
          "Faster than LIBSVM",
          "Than oneDAL",
          "Ours %",
          "Peer %");
  private final Table prediction =
      new Table(
          "Data",
          "Test rows",
          "Ours s",
          "LIBSVM s",
          "oneDAL s",
          "Faster than LIBSVM",
          "Than oneDAL");

  static Map<String, Split.Source> largeSets(Lab lab) throws Exception {
    Map<String, Split.Source> sets = new LinkedHashMap<>();
    sets.put("clusters 20,000", Synthetic.clusters(20_000));
    sets.put("adult 30,162", Split.inOrder(lab.data("large/adult"), 30_162));
    sets.put("electricity 31,718", Split.shuffled(lab.data("stream/electricity")));
    return sets;
  }

  @Override
  public String summary() {
    return "training and prediction with the RBF kernel in a fresh JVM, beside LIBSVM and oneDAL (6"
        + " min)";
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
      training.add("geometric mean of the three sets", "", "", "", "", mean, "", "", "");
    }
    if (lab.wants(LARGEST)) {
      Split.Source source = Synthetic.clusters(90_000);
      try (Peers peers = new Peers(source.make())) {
        add(LARGEST, ours(source), null, peers.onedal(true, PEER_RUNS), peers.onedal(false, 1));
      }
    }
    lab.publish(PAGE, "kernel", training);
    lab.publish(PAGE, "prediction", prediction);
  }

  private double compare(String name, Split.Source source) throws Exception {
    try (Peers peers = new Peers(source.make())) {
      Result libsvm = Trial.best(PEER_RUNS, peers::libsvm);
      Result onedal = peers.onedal(true, PEER_RUNS);
      Result ours = ours(source);
      add(name, ours, libsvm, onedal, onedal);
      return libsvm.seconds() / ours.seconds();
    }
  }

  private static Result ours(Split.Source source) throws Exception {
    return Trial.median(3, () -> Trial.fresh(source, PINBALL));
  }

  /** LIBSVM is null where it would take too long. */
  private void add(String name, Result ours, Result libsvm, Result onedal, Result predicting) {
    double trains = libsvm == null ? Double.NaN : libsvm.seconds();
    double predicts = libsvm == null ? Double.NaN : libsvm.prediction().seconds();
    training.add(
        name,
        ours.seconds(),
        ours.training().cpuSeconds(),
        trains,
        onedal.seconds(),
        Table.times(trains / ours.seconds()),
        Table.times(onedal.seconds() / ours.seconds()),
        Table.percent(ours.accuracy()),
        Table.percent((libsvm == null ? onedal : libsvm).accuracy()));
    double seconds = ours.prediction().seconds();
    prediction.add(
        name,
        ours.actual().length,
        seconds,
        predicts,
        predicting.prediction().seconds(),
        Table.times(predicts / seconds),
        Table.times(predicting.prediction().seconds() / seconds));
  }
}
