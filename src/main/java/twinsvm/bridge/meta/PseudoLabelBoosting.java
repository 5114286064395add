package twinsvm.bridge.meta;

import java.util.Arrays;
import java.util.SplittableRandom;
import twinsvm.bridge.InstanceModel;
import twinsvm.data.Rows;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.neighbours.NeighbourIndex;

/**
 * ASSEMBLE (Bennett, Demiriz and Maclin, 2002): AdaBoost by resampling, in which an unlabelled row
 * has the class that the vote so far gives it.
 *
 * @param beta the labelled rows' share of the first round's weight
 */
public record PseudoLabelBoosting(double beta, int rounds, long seed) {

  public InstanceModel fit(BaseLearner base) {
    Rows rows = base.data().encoded().rows();
    Workers workers = base.work().workers();
    int[] labelled = base.labelled();
    int[][] nearest =
        new NeighbourIndex(rows.select(labelled), seed, workers)
            .of(rows.select(base.unlabelled()), 1, workers)
            .indices();
    int[] teachers = Arrays.stream(nearest).mapToInt(found -> labelled[found[0]]).toArray();
    return Boosted.fit(base, ballot -> boost(ballot, teachers));
  }

  private void boost(Boosted.Ballot ballot, int[] teachers) {
    SplittableRandom random = new SplittableRandom(seed);
    int[] unlabelled = ballot.base.unlabelled();
    int[] y = ballot.givenSigns();
    int[] all = Vectors.range(0, y.length);
    int labels = y.length - unlabelled.length;
    double[] weights = Vectors.filled(y.length, beta / labels);
    for (int u = 0; u < unlabelled.length; u++) {
      y[unlabelled[u]] = y[teachers[u]];
      weights[unlabelled[u]] = (1 - beta) / unlabelled.length;
    }
    double[] sum = new double[y.length];
    for (int round = 0; round < rounds; round++) {
      Member member = ballot.fit(draw(weights, labels, random), y);
      int[] f = ballot.signs(member, all);
      double wrong = Arrays.stream(all).mapToDouble(i -> f[i] == y[i] ? 0 : weights[i]).sum();
      // A faultless member counts as half a row wrong, which keeps its weight finite.
      double error = wrong > 0 ? wrong / Vectors.sum(weights) : 0.5 / y.length;
      if (error >= 0.5) {
        return;
      }
      double weight = Math.log((1 - error) / error) / 2;
      ballot.add(member, weight);
      Arrays.setAll(sum, i -> sum[i] + weight * f[i]);
      Arrays.stream(unlabelled).forEach(i -> y[i] = sum[i] >= 0 ? 1 : -1);
      double least = Arrays.stream(all).mapToDouble(i -> y[i] * sum[i]).min().orElseThrow();
      Arrays.setAll(weights, i -> Math.exp(least - y[i] * sum[i]));
    }
  }

  /** Rows drawn by weight, with replacement. */
  private static int[] draw(double[] weights, int count, SplittableRandom random) {
    double[] spots = random.doubles(count, 0, Vectors.sum(weights)).sorted().toArray();
    int[] drawn = new int[count];
    int row = 0;
    double reach = weights[0];
    for (int k = 0; k < count; k++) {
      while (reach <= spots[k] && row + 1 < weights.length) {
        reach += weights[++row];
      }
      drawn[k] = row;
    }
    return drawn;
  }
}
