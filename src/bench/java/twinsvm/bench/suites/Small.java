package twinsvm.bench.suites;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import twinsvm.bench.Lab;
import twinsvm.bench.Peers;
import twinsvm.bench.Result;
import twinsvm.bench.Split;
import twinsvm.bench.Suite;
import twinsvm.bench.Synthetic;
import twinsvm.bench.Table;
import twinsvm.bench.Trial;

/** Few columns, few rows or many classes, in a warm JVM beside LIBSVM and oneDAL. */
public final class Small implements Suite {
  static final List<String> SETS =
      List.of(
          "binary/spambase",
          "multiclass/optdigits",
          "multiclass/letter",
          "imbalanced/page-blocks0");
  private static final String HINGE = "svm.PinballSVM -tau 0 -K .AutoRBFKernel";
  private static final int WARMING_SECONDS = 6;
  private static final int PEER_RUNS = 2;

  private final Table training =
      new Table(
          "Data",
          "Ours s",
          "LIBSVM s",
          "oneDAL s",
          "Faster than the quicker",
          "Hinge s",
          "Faster than LIBSVM",
          "Ours %",
          "Hinge %",
          "LIBSVM %");
  private final Table models =
      new Table(
          "Data", "Our rows", "LIBSVM's", "Our kB", "LIBSVM's", "Predicts faster than LIBSVM");

  @Override
  public String summary() {
    return "heavy tails, few columns, small and many-class sets in a warm JVM, beside LIBSVM and"
        + " oneDAL (6 min)";
  }

  @Override
  public void run(Lab lab) throws Exception {
    Map<String, Split.Source> sets = new LinkedHashMap<>();
    sets.put("heavy tails 40,000, two classes", Synthetic.heavyTails(40_000, false));
    sets.put("heavy tails 40,000, six classes", Synthetic.heavyTails(40_000, true));
    sets.put("ball 40,000", Synthetic.ball(40_000));
    for (String set : SETS) {
      sets.put(set.substring(set.indexOf('/') + 1), Split.shuffled(lab.data(set)));
    }
    double product = 1;
    for (Map.Entry<String, Split.Source> set : sets.entrySet()) {
      product *= lab.wants(set.getKey()) ? compare(set.getKey(), set.getValue().make()) : 1;
    }
    if (lab.wantsAll()) {
      training.add(
          "geometric mean",
          "",
          "",
          "",
          Table.times(Math.pow(product, 1.0 / sets.size())),
          "",
          "",
          "",
          "",
          "");
    }
    lab.publish(Kernel.PAGE, "small", training);
    lab.publish(Kernel.PAGE, "models", models);
  }

  private double compare(String name, Split split) throws Exception {
    Result ours = warm(split, Kernel.PINBALL);
    Result hinge = warm(split, HINGE);
    try (Peers peers = new Peers(split)) {
      Result libsvm = Trial.best(PEER_RUNS, peers::libsvm);
      double onedal = peers.onedal(true, PEER_RUNS).seconds();
      double ratio = Math.min(libsvm.seconds(), onedal) / ours.seconds();
      training.add(
          name,
          ours.seconds(),
          libsvm.seconds(),
          onedal,
          Table.times(ratio),
          hinge.seconds(),
          Table.times(libsvm.seconds() / hinge.seconds()),
          Table.percent(ours.accuracy()),
          Table.percent(hinge.accuracy()),
          Table.percent(libsvm.accuracy()));
      models.add(
          name,
          Math.round(ours.measure("measureRowsKept")),
          Math.round(libsvm.measure("measureRowsKept")),
          Math.round(ours.measure(Peers.MODEL_BYTES) / 1000),
          Math.round(libsvm.measure(Peers.MODEL_BYTES) / 1000),
          Table.times(libsvm.prediction().seconds() / ours.prediction().seconds()));
      return ratio;
    }
  }

  /**
   * The median of three fits, after some seconds of fitting. A fit that took that long runs once
   * more.
   */
  private static Result warm(Split split, String scheme) throws Exception {
    int fits = 0;
    for (long start = System.nanoTime();
        System.nanoTime() - start < WARMING_SECONDS * 1e9;
        fits++) {
      Trial.here(split, scheme);
    }
    return Trial.median(fits > 1 ? 3 : 1, () -> Trial.here(split, scheme));
  }
}
