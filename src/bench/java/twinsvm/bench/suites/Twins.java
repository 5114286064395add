package twinsvm.bench.suites;

import java.util.List;
import java.util.Random;
import twinsvm.bench.Lab;
import twinsvm.bench.Peers;
import twinsvm.bench.Result;
import twinsvm.bench.Split;
import twinsvm.bench.Suite;
import twinsvm.bench.Synthetic;
import twinsvm.bench.Table;
import twinsvm.bench.Trial;
import weka.classifiers.Evaluation;
import weka.core.Instances;

/** The twin and noise-insensitive variants at their defaults: time and accuracy on many rows. */
public final class Twins implements Suite {
  private static final String PAGE = "benchmarks/twins.md";
  private static final String RBF = " -K .AutoRBFKernel";
  private static final String LINEAR_ONLY = "svm.NesterovQuasiNewtonSVM";
  private static final List<String> SCHEMES =
      List.of(
          "twin.GeneralizedPinballTwinSVM",
          "twin.L1LeastSquaresTwinSVM",
          "twin.LinexTwinSVM",
          LINEAR_ONLY,
          "twin.ProjectionTwinSVM",
          "svm.SmoothGeneralizedPinballSVM",
          "twin.SmoothProjectionTwinSVM",
          "twin.StochasticTwinParametricSVM",
          "twin.ThreeWayFuzzyTwinSVM",
          "twin.TwinMarginDistributionMachine",
          "twin.TwinParametricSVM");

  private final Split.Source small = Synthetic.clusters(10_000);
  private final Split.Source large = Synthetic.clusters(100_000);

  @Override
  public String summary() {
    return "eleven variants on 10,000 and 100,000 rows, and their accuracy on wdbc (7 min)";
  }

  @Override
  public void run(Lab lab) throws Exception {
    timings(lab, "linear", "");
    timings(lab, "RBF", RBF);
    Table table = new Table("Scheme", "Linear %", "RBF %");
    if (lab.wants("wdbc")) {
      Instances wdbc = Split.read(lab.data("binary/wdbc").toString());
      for (String scheme : SCHEMES) {
        String kernel = scheme.equals(LINEAR_ONLY) ? "-" : crossValidated(scheme + RBF, wdbc);
        table.add(name(scheme), crossValidated(scheme, wdbc), kernel);
      }
      lab.publish(PAGE, "wdbc", table);
    }
  }

  private void timings(Lab lab, String kernel, String option) throws Exception {
    List<String> schemes =
        SCHEMES.stream()
            .filter(scheme -> option.isEmpty() || !scheme.equals(LINEAR_ONLY))
            .filter(scheme -> lab.wants(kernel + " " + name(scheme)))
            .toList();
    if (schemes.isEmpty()) {
      return;
    }
    Result peer;
    try (Peers peers = new Peers((option.isEmpty() ? large : small).make())) {
      peer = option.isEmpty() ? peers.liblinear(2) : peers.libsvm();
    }
    String peerName = option.isEmpty() ? "LIBLINEAR at 100,000" : "LIBSVM at 10,000";
    Table table =
        new Table(
            "Scheme",
            "10,000: s",
            "%",
            "100,000: s",
            "CPU s",
            "%",
            "Faster than " + peerName,
            "Its %");
    for (String scheme : schemes) {
      Result few = Trial.fresh(small, scheme + option);
      Result many = Trial.fresh(large, scheme + option);
      table.add(
          name(scheme),
          few.seconds(),
          accuracy(few),
          many.seconds(),
          many.training().cpuSeconds(),
          accuracy(many),
          Table.times(peer.seconds() / (option.isEmpty() ? many : few).seconds()),
          Table.percent(peer.accuracy()));
    }
    lab.publish(PAGE, kernel, table);
  }

  private static String accuracy(Result result) {
    return Table.percent(result.accuracy()) + (result.text().contains("WARNING") ? " (warns)" : "");
  }

  private static String crossValidated(String scheme, Instances data) throws Exception {
    Evaluation evaluation = new Evaluation(data);
    evaluation.crossValidateModel(Trial.scheme(scheme), data, 5, new Random(1));
    return Table.percent(evaluation.pctCorrect() / 100);
  }

  private static String name(String scheme) {
    return scheme.substring(scheme.indexOf('.') + 1);
  }
}
