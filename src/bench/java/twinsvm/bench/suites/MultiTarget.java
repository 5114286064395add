package twinsvm.bench.suites;

import java.util.Map;
import java.util.Random;
import twinsvm.bench.Lab;
import twinsvm.bench.Split;
import twinsvm.bench.Suite;
import twinsvm.bench.Table;
import twinsvm.bench.Trial;
import weka.classifiers.evaluation.MultiTargetEvaluation;
import weka.classifiers.svm.MultiTargetSVR;
import weka.core.Instances;

/** MultiTargetSVR's three chain modes. */
public final class MultiTarget implements Suite {
  private static final Map<String, Integer> TARGETS =
      Map.of("edm", 2, "enb", 2, "jura", 3, "slump", 3);

  @Override
  public String summary() {
    return "aRRMSE of each chain mode on four multi-target sets (30 s)";
  }

  @Override
  public void run(Lab lab) throws Exception {
    Table table = new Table("Data", "Rows", "Targets", "none", "random", "correlation");
    for (String name : TARGETS.keySet().stream().sorted().filter(lab::wants).toList()) {
      Instances data = Split.read(lab.data("multi-target/" + name).toString());
      int targets = TARGETS.getOrDefault(name, 1);
      String options = "-targets " + (data.numAttributes() - targets + 1) + "-last -chain ";
      table.add(
          name,
          data.size(),
          targets,
          error(data, options + "none"),
          error(data, options + "random"),
          error(data, options + "correlation"));
    }
    lab.publish(Regression.PAGE, "multi-target", table);
  }

  private static double error(Instances data, String options) throws Exception {
    MultiTargetEvaluation evaluation = new MultiTargetEvaluation();
    evaluation.crossValidateModel(
        (MultiTargetSVR) Trial.scheme("svm.MultiTargetSVR " + options), data, 10, new Random(1));
    return evaluation.mean().rrmse();
  }
}
