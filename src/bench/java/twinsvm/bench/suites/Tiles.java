package twinsvm.bench.suites;

import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import twinsvm.bench.Lab;
import twinsvm.bench.PythonPeer;
import twinsvm.bench.Split;
import twinsvm.bench.Suite;
import twinsvm.bench.Synthetic;
import twinsvm.bench.Table;
import twinsvm.bench.Trial;

/** The speed of the kernel tiles under JMH, and what a second thread adds. */
public final class Tiles implements Suite {
  @Override
  public String summary() {
    return "GFLOP/s of the kernel tiles under JMH, and the gain from a second thread (1 min)";
  }

  @Override
  public void run(Lab lab) throws Exception {
    Options options =
        new OptionsBuilder()
            .include("TileBenchmark")
            .forks(1)
            .warmupIterations(3)
            .warmupTime(TimeValue.milliseconds(300))
            .measurementIterations(5)
            .measurementTime(TimeValue.milliseconds(300))
            .verbosity(VerboseMode.SILENT)
            .build();
    double sgemm =
        PythonPeer.has("numpy", "threadpoolctl")
            ? Double.parseDouble(PythonPeer.run("sgemm.py", 128).get(0))
            : Double.NaN;
    Table tiles = new Table("Tile, columns", "ns per value", "GFLOP/s", "Share of sgemm, %");
    tiles.add("BLAS sgemm, 128", 2 * 128 / sgemm, sgemm, "");
    for (RunResult result : new Runner(options).run()) {
      String name = result.getPrimaryResult().getLabel();
      int width = Integer.parseInt(result.getParams().getParam("width"));
      double perNanosecond = result.getPrimaryResult().getScore() / 1e9;
      tiles.add(
          name + ", " + width,
          1 / perNanosecond,
          2 * width * perNanosecond,
          100 * 2 * width * perNanosecond / sgemm);
    }
    lab.publish(Kernel.PAGE, "tiles", tiles);

    Split split = Synthetic.clusters(20_000, 100).make();
    double[] seconds = new double[2];
    for (int threads = 2; threads > 0; threads--) {
      String scheme = Kernel.PINBALL + " -num-slots " + threads;
      seconds[threads - 1] = Trial.median(3, () -> Trial.here(split, scheme)).seconds();
    }
    Table gain = new Table("Data, warm JVM", "1 thread s", "2 threads s", "Faster");
    gain.add("clusters 20,000", seconds[0], seconds[1], Table.times(seconds[0] / seconds[1]));
    lab.publish(Kernel.PAGE, "threads", gain);
  }
}
