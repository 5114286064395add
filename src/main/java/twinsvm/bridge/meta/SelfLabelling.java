package twinsvm.bridge.meta;

import static twinsvm.data.LabelledRows.UNLABELLED;

import java.util.Arrays;
import twinsvm.bridge.InstanceModel;
import weka.core.Utils;

/**
 * Self-training (Yarowsky, 1995). Each round labels afresh the rows of which the model is at least
 * tau sure, so a row can leave again or change its class.
 */
public record SelfLabelling(double tau, int rounds) {

  public InstanceModel fit(BaseLearner base) {
    int[] unlabelled = base.unlabelled();
    int[] labels = base.labels();
    Member model = base.fit(labels);
    int round = 0;
    while (round < rounds) {
      double[][] distributions = base.distributions(model, unlabelled);
      int[] next = base.labels();
      for (int u = 0; u < unlabelled.length; u++) {
        int best = Utils.maxIndex(distributions[u]);
        next[unlabelled[u]] = distributions[u][best] >= tau ? best : UNLABELLED;
      }
      if (Arrays.equals(next, labels)) {
        break;
      }
      base.progress(++round);
      labels = next;
      model = base.fit(labels);
    }
    int taken = unlabelled.length - BaseLearner.where(labels, label -> label == UNLABELLED).length;
    base.work().log().note("Rounds: " + round + "; rows that it labelled itself: " + taken + "\n");
    return model;
  }
}
