package twinsvm.bench.suites;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import twinsvm.bench.Lab;
import twinsvm.bench.Peers;
import twinsvm.bench.Result;
import twinsvm.bench.Split;
import twinsvm.bench.Suite;
import twinsvm.bench.Table;
import twinsvm.bench.Trial;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;

/** The regressors' training time with the RBF kernel: on abalone, and on 100,000 rows. */
public final class RegressionSpeed implements Suite {
  private static final int ROWS = 100_000;
  private static final int INPUTS = 10;

  @Override
  public String summary() {
    return "regressors on abalone beside SMOreg and LIBSVM, and on 100,000 rows (3 min)";
  }

  @Override
  public void run(Lab lab) throws Exception {
    if (lab.wants("abalone")) {
      lab.publish(Regression.PAGE, "abalone", abalone(lab.data("regression/abalone").toString()));
    }
    Table large = new Table("Scheme", "Seconds", "CPU s", "Peak heap MB", "Rows kept", "RMSE");
    List<String> schemes = new ArrayList<>(Regression.OURS);
    schemes.add("svm.MultiTargetSVR -landmarks 0");
    for (String scheme : schemes) {
      if (lab.wants("large " + name(scheme))) {
        Result result = Trial.fresh(() -> Split.at(friedman(ROWS + 10_000), ROWS), scheme);
        large.add(
            name(scheme),
            result.seconds(),
            result.training().cpuSeconds(),
            Math.round(result.training().peakMegabytes()),
            Math.round(result.measure("measureRowsKept")),
            Regression.error(result.rootMeanSquaredError()));
      }
    }
    lab.publish(Regression.PAGE, "large regression", large);
  }

  private static Table abalone(String file) throws Exception {
    Split.Source given =
        () -> {
          Instances data = Split.read(file);
          data.randomize(new Random(1));
          return Split.at(data, data.size() * 9 / 10);
        };
    Split.Source source = () -> Regression.standardised(given.make());
    Split.Source encoded =
        () -> {
          try (Peers peers = new Peers(source.make())) {
            return peers.encoded();
          }
        };
    Map<String, Result> results = new LinkedHashMap<>();
    for (String scheme : Regression.OURS) {
      results.put(name(scheme), Trial.median(3, () -> Trial.fresh(source, scheme)));
    }
    Result smo;
    try (Peers peers = new Peers(source.make())) {
      String command = Regression.smoReg(peers);
      smo = Trial.median(3, () -> Trial.fresh(encoded, command));
      results.put("SMOreg", smo);
      results.put("LIBSVM", peers.libsvm("-s", "3", "-p", "0.1"));
    }
    double spread = Regression.spread(given.make());
    Table table = new Table("Scheme", "Seconds", "CPU s", "Faster than SMOreg", "RMSE");
    results.forEach(
        (name, result) ->
            table.add(
                name,
                result.seconds(),
                result.training().cpuSeconds(),
                Table.times(smo.seconds() / result.seconds()),
                Regression.error(spread * result.rootMeanSquaredError())));
    return table;
  }

  /**
   * Friedman's first function: five of ten uniform inputs matter, and the noise has deviation 1.
   */
  private static Instances friedman(int rows) {
    ArrayList<Attribute> attributes = new ArrayList<>();
    IntStream.rangeClosed(0, INPUTS).forEach(a -> attributes.add(new Attribute("x" + a)));
    Instances data = new Instances("friedman", attributes, rows);
    data.setClassIndex(INPUTS);
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < rows; i++) {
      double[] x = random.doubles(INPUTS + 1).toArray();
      x[INPUTS] =
          10 * Math.sin(Math.PI * x[0] * x[1])
              + 20 * Math.pow(x[2] - 0.5, 2)
              + 10 * x[3]
              + 5 * x[4]
              + random.nextGaussian();
      data.add(new DenseInstance(1, x));
    }
    return data;
  }

  private static String name(String scheme) {
    return scheme.replaceAll("^\\w+\\.| -K .*", "");
  }
}
