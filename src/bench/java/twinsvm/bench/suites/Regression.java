package twinsvm.bench.suites;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import twinsvm.bench.Lab;
import twinsvm.bench.Peers;
import twinsvm.bench.Result;
import twinsvm.bench.Split;
import twinsvm.bench.Suite;
import twinsvm.bench.Table;
import twinsvm.bench.Trial;
import weka.core.Instances;

/** The regressors' error with the RBF kernel, beside SMOreg and LIBSVM's epsilon-SVR. */
public final class Regression implements Suite {
  static final String PAGE = "benchmarks/regression.md";
  static final List<String> OURS =
      List.of(
          "twin.TwinSVR -K .AutoRBFKernel",
          "twin.ClusterWeightedTwinSVR -K .AutoRBFKernel",
          "svm.MultiTargetSVR");

  private static final int FOLDS = 5;

  @Override
  public String summary() {
    return "RMSE of the regressors on five sets, beside SMOreg and LIBSVM (1 min)";
  }

  @Override
  public void run(Lab lab) throws Exception {
    Table table =
        new Table(
            "Data",
            "Rows",
            "TwinSVR",
            "ClusterWeightedTwinSVR",
            "MultiTargetSVR",
            "SMOreg",
            "LIBSVM");
    for (String name : lab.sets("regression")) {
      if (lab.wants(name)) {
        Instances data = Split.read(lab.data(name).toString());
        data.randomize(new Random(1));
        double[] squares = new double[OURS.size() + 2];
        for (int fold = 0; fold < FOLDS; fold++) {
          addSquares(new Split(data.trainCV(FOLDS, fold), data.testCV(FOLDS, fold)), squares);
        }
        Stream<String> errors =
            Arrays.stream(squares).mapToObj(sum -> error(Math.sqrt(sum / data.size())));
        table.add(
            Stream.concat(Stream.of(name.replace("regression/", ""), data.size()), errors)
                .toArray());
      }
    }
    lab.publish(PAGE, "regression", table);
  }

  private static void addSquares(Split given, double[] squares) throws Exception {
    List<Result> results = new ArrayList<>();
    Split split = standardised(given);
    for (String scheme : OURS) {
      results.add(Trial.here(split, scheme));
    }
    try (Peers peers = new Peers(split)) {
      results.add(Trial.here(peers.encoded(), smoReg(peers)));
      results.add(peers.libsvm("-s", "3", "-p", "0.1"));
    }
    for (int k = 0; k < squares.length; k++) {
      squares[k] +=
          Math.pow(results.get(k).rootMeanSquaredError() * spread(given), 2) * given.test().size();
    }
  }

  /** The same problem as MultiTargetSVR's, on the peers' encoded rows. */
  static String smoReg(Peers peers) {
    return "functions.SMOreg -I \"weka.classifiers.functions.supportVector.RegSMOImproved -L 0.1\""
        + peers.wekaRbfOptions();
  }

  /** Our schemes standardise the target, so the peers are given it that way too. */
  static Split standardised(Split split) {
    double mean = split.train().meanOrMode(split.train().classIndex());
    double spread = spread(split);
    Split copy = new Split(new Instances(split.train()), new Instances(split.test()));
    Stream.concat(copy.train().stream(), copy.test().stream())
        .forEach(row -> row.setClassValue((row.classValue() - mean) / spread));
    return copy;
  }

  static double spread(Split split) {
    return Math.sqrt(split.train().variance(split.train().classIndex()));
  }

  static String error(double value) {
    return String.format(Locale.ROOT, "%.4g", value);
  }
}
