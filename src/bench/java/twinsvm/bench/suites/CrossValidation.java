package twinsvm.bench.suites;

import java.util.Random;
import twinsvm.bench.Cost;
import twinsvm.bench.Lab;
import twinsvm.bench.Peers;
import twinsvm.bench.Split;
import twinsvm.bench.Suite;
import twinsvm.bench.Table;
import twinsvm.bench.Trial;
import weka.classifiers.Evaluation;
import weka.core.Instances;

/** Everyday use: Weka's 10-fold cross-validation of small sets, beside SMO. */
public final class CrossValidation implements Suite {
  private record Outcome(double seconds, double accuracy) {}

  @Override
  public String summary() {
    return "10-fold cross-validation of the sets under 1,000 rows, beside SMO (1 min)";
  }

  @Override
  public void run(Lab lab) throws Exception {
    // The first round only warms the JVM up.
    compareAll(lab);
    lab.publish(Kernel.PAGE, "cross-validation", compareAll(lab));
  }

  private static Table compareAll(Lab lab) throws Exception {
    Table table = new Table("Data", "Ours s", "SMO s", "Faster", "Ours %", "SMO %");
    double logRatios = 0;
    double ourTotal = 0;
    double smoTotal = 0;
    int count = 0;
    for (String set : lab.sets("binary", "imbalanced", "multiclass")) {
      Instances data = Split.read(lab.data(set).toString());
      if (data.size() < 1000 && lab.wants(set)) {
        Outcome ours = crossValidate(Kernel.PINBALL, data);
        Outcome smo;
        try (Peers peers = new Peers(new Split(data, data))) {
          smo = crossValidate("functions.SMO" + peers.wekaRbfOptions(), peers.encoded().train());
        }
        table.add(
            set.substring(set.indexOf('/') + 1),
            ours.seconds,
            smo.seconds,
            Table.times(smo.seconds / ours.seconds),
            Table.percent(ours.accuracy),
            Table.percent(smo.accuracy));
        logRatios += Math.log(smo.seconds / ours.seconds);
        ourTotal += ours.accuracy;
        smoTotal += smo.accuracy;
        count++;
      }
    }
    if (lab.wantsAll()) {
      table.add(
          "mean (geometric for the ratio)",
          "",
          "",
          Table.times(Math.exp(logRatios / count)),
          Table.percent(ourTotal / count),
          Table.percent(smoTotal / count));
    }
    return table;
  }

  private static Outcome crossValidate(String scheme, Instances data) throws Exception {
    Evaluation folds = new Evaluation(data);
    Cost cost =
        Cost.of(() -> folds.crossValidateModel(Trial.scheme(scheme), data, 10, new Random(1)));
    return new Outcome(cost.seconds(), folds.pctCorrect() / 100);
  }
}
