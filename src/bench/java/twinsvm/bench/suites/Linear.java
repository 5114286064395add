package twinsvm.bench.suites;

import twinsvm.bench.Cost;
import twinsvm.bench.Fork;
import twinsvm.bench.Lab;
import twinsvm.bench.Peers;
import twinsvm.bench.Result;
import twinsvm.bench.Split;
import twinsvm.bench.Suite;
import twinsvm.bench.Synthetic;
import twinsvm.bench.Table;
import twinsvm.bench.Trial;
import twinsvm.bridge.Internals;
import twinsvm.data.Scaling;
import weka.classifiers.Classifier;

/** Linear models on many dense rows and on wide sparse ones, beside LIBLINEAR. */
public final class Linear implements Suite {
  private static final String PINBALL = "LargeScalePinballTwinSVM";

  private final Table table =
      new Table(
          "Data, scheme, peer",
          "With encoding s",
          "Peak heap MB",
          "Solving s",
          "CPU s",
          "Peer s",
          "Faster",
          "Ours %",
          "Peer %");

  private record Ours(Result whole, Cost solving) {}

  @Override
  public String summary() {
    return "linear models on 1,000,000 dense rows and on sparse ones, beside LIBLINEAR (4 min)";
  }

  @Override
  public void run(Lab lab) throws Exception {
    if (lab.wants("clusters")) {
      Split.Source source = Synthetic.clusters(1_000_000);
      Ours squares = ours(source, "LeastSquaresTwinSVM", Trial.DEFAULT_HEAP);
      Ours pinball = ours(source, PINBALL, Trial.DEFAULT_HEAP);
      try (Peers peers = new Peers(source.make())) {
        Result newton = peers.liblinear(2);
        add("clusters 1,000,000, LeastSquaresTwinSVM, -s 2", squares, newton);
        add("clusters 1,000,000, " + PINBALL + ", -s 2", pinball, newton);
        add("clusters 1,000,000, " + PINBALL + ", -s 3", pinball, peers.liblinear(3));
      }
    }
    if (lab.wants("sparse")) {
      Split.Source source = Synthetic.sparse(100_000, 100_000);
      Ours ours = ours(source, PINBALL, 1024);
      try (Peers peers = new Peers(source.make(), Scaling.NONE)) {
        add("sparse 100,000, " + PINBALL + ", -s 3", ours, Trial.best(3, () -> peers.liblinear(3)));
      }
    }
    lab.publish(Kernel.PAGE, "linear", table);
  }

  private static Ours ours(Split.Source source, String scheme, int heap) throws Exception {
    Fork.Job<Cost> solve =
        () -> {
          Classifier classifier = Trial.scheme("twin." + scheme);
          Runnable solving = Internals.solving(classifier, source.make().train());
          System.gc();
          return Cost.of(solving::run);
        };
    return new Ours(Trial.fresh(source, "twin." + scheme, heap), Fork.run(heap, Cost.class, solve));
  }

  private void add(String name, Ours ours, Result peer) {
    table.add(
        name,
        ours.whole.seconds(),
        Math.round(ours.whole.training().peakMegabytes()),
        ours.solving.seconds(),
        ours.solving.cpuSeconds(),
        peer.seconds(),
        Table.times(peer.seconds() / ours.solving.seconds()),
        Table.percent(ours.whole.accuracy()),
        Table.percent(peer.accuracy()));
  }
}
