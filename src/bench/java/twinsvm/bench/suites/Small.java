package twinsvm.bench.suites;

import java.util.List;
import twinsvm.bench.Fork;
import twinsvm.bench.Lab;
import twinsvm.bench.Peers;
import twinsvm.bench.Result;
import twinsvm.bench.Split;
import twinsvm.bench.Suite;
import twinsvm.bench.Table;
import twinsvm.bench.Trial;

/** A few thousand rows, or many classes, in a warm JVM beside native LIBSVM. */
public final class Small implements Suite {
  static final List<String> SETS =
      List.of(
          "binary/spambase",
          "multiclass/optdigits",
          "multiclass/letter",
          "imbalanced/page-blocks0");

  @Override
  public String summary() {
    return "small and many-class sets in a warm JVM, beside LIBSVM (2 min)";
  }

  @Override
  public void run(Lab lab) throws Exception {
    Table table =
        new Table(
            "Data", "Warming s", "Warm s", "CPU s", "LIBSVM s", "Faster", "Ours %", "LIBSVM %");
    for (String set : SETS.stream().filter(lab::wants).toList()) {
      Split.Source source = Split.shuffled(lab.data(set));
      Result[] fits = Fork.run(Trial.DEFAULT_HEAP, Result[].class, () -> warming(source.make()));
      Result ours = fits[1];
      try (Peers peers = new Peers(source.make())) {
        Result peer = Trial.median(3, peers::libsvm);
        table.add(
            set.substring(set.indexOf('/') + 1),
            fits[0].seconds(),
            ours.seconds(),
            ours.training().cpuSeconds(),
            peer.seconds(),
            Table.times(peer.seconds() / ours.seconds()),
            Table.percent(ours.accuracy()),
            Table.percent(peer.accuracy()));
      }
    }
    lab.publish(Kernel.PAGE, "small", table);
  }

  /** The median of five fits, after fitting for some seconds more. */
  private static Result after(int seconds, Split split) throws Exception {
    for (long start = System.nanoTime(); System.nanoTime() - start < seconds * 1e9; ) {
      Trial.here(split, Kernel.PINBALL);
    }
    return Trial.median(5, () -> Trial.here(split, Kernel.PINBALL));
  }

  private static Result[] warming(Split split) throws Exception {
    return new Result[] {after(2, split), after(8, split)};
  }
}
