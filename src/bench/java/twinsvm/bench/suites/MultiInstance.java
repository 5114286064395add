package twinsvm.bench.suites;

import java.util.Arrays;
import java.util.Random;
import twinsvm.bench.Lab;
import twinsvm.bench.Split;
import twinsvm.bench.Suite;
import twinsvm.bench.Table;
import twinsvm.bench.Trial;
import weka.classifiers.Evaluation;
import weka.core.Instances;
import weka.core.Utils;

/** RepresentativeMultiInstanceSVM at its defaults. */
public final class MultiInstance implements Suite {
  private static final int REPEATS = 5;

  @Override
  public String summary() {
    return "accuracy of the multi-instance SVM on elephant and musk1 (1 min)";
  }

  @Override
  public void run(Lab lab) throws Exception {
    Table table = new Table("Data", "Bags", "Mean %", "Least %", "Most %");
    for (String name : lab.sets("multi-instance").stream().filter(lab::wants).toList()) {
      Instances data = Split.read(lab.data(name).toString());
      double[] accuracies = new double[REPEATS];
      for (int seed = 1; seed <= REPEATS; seed++) {
        Evaluation evaluation = new Evaluation(data);
        evaluation.crossValidateModel(
            Trial.scheme("mi.RepresentativeMultiInstanceSVM"), data, 10, new Random(seed));
        accuracies[seed - 1] = evaluation.pctCorrect();
      }
      Arrays.sort(accuracies);
      table.add(
          name.replace("multi-instance/", ""),
          data.size(),
          Utils.mean(accuracies),
          accuracies[0],
          accuracies[REPEATS - 1]);
    }
    lab.publish("benchmarks/multi-instance.md", "multi-instance", table);
  }
}
