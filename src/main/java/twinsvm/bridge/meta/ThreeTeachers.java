package twinsvm.bridge.meta;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import twinsvm.bridge.InstanceModel;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.method.semi.Shares;
import weka.core.Instance;
import weka.core.Utils;

/**
 * Tri-training (Zhou and Li, 2005). Each of three members learns from the rows on which the other
 * two agree, for as long as their error times the number of those rows falls.
 */
public record ThreeTeachers(long seed) {

  public InstanceModel fit(BaseLearner base) {
    SplittableRandom random = new SplittableRandom(seed);
    int[] given = base.labels();
    int[] all = Vectors.range(0, given.length);
    Member[] members = new Member[3];
    Arrays.setAll(members, m -> base.fit(bootstrap(base, random), given));
    double[] lastError = Vectors.filled(3, 0.5);
    double[] lastCount = new double[3];
    int lessons = 0;
    for (int round = 1, before = -1; lessons > before; round++) {
      base.progress(round);
      before = lessons;
      List<int[]> said = Arrays.stream(members).map(m -> base.predictions(m, all)).toList();
      for (int m = 0; m < 3; m++) {
        int[] one = said.get((m + 1) % 3);
        int[] other = said.get((m + 2) % 3);
        double error =
            Arrays.stream(base.labelled())
                .filter(i -> one[i] == other[i])
                .map(i -> one[i] == given[i] ? 0 : 1)
                .average()
                .orElse(1);
        if (error >= lastError[m]) {
          continue;
        }
        if (lastCount[m] == 0) {
          lastCount[m] = Math.floor(error / (lastError[m] - error) + 1);
        }
        int[] agreed = Arrays.stream(base.unlabelled()).filter(i -> one[i] == other[i]).toArray();
        // The most rows for which error x count still falls.
        double count = Math.min(agreed.length, Math.ceil(lastError[m] * lastCount[m] / error - 1));
        if (count > lastCount[m]) {
          int[] labels = base.labels();
          for (int k : Vectors.sample(agreed.length, (int) count, random.nextLong())) {
            labels[agreed[k]] = one[agreed[k]];
          }
          members[m] = base.fit(labels);
          lastError[m] = error;
          lastCount[m] = count;
          lessons++;
        }
      }
    }
    base.work().log().note("Times that a member learnt from the other two: " + lessons);
    return new Majority(members, base.name());
  }

  /** A sample with replacement within each class, so that none is lost. */
  private static int[] bootstrap(BaseLearner base, SplittableRandom random) {
    return Arrays.stream(base.data().encoded().presentClasses())
        .flatMap(
            c -> {
              int[] rows = BaseLearner.where(base.labels(), label -> label == c);
              return IntStream.range(0, rows.length).map(k -> rows[random.nextInt(rows.length)]);
            })
        .sorted()
        .toArray();
  }

  /**
   * The members' mean probability is a fourth vote, which grades but cannot overturn a majority.
   */
  private record Majority(Member[] members, String base) implements InstanceModel {
    private static final long serialVersionUID = 1;

    @Override
    public double[][] distributions(List<Instance> rows, Workers workers) {
      double[][] votes = new double[rows.size()][members[0].seen().length];
      for (Member member : members) {
        double[][] opinions = member.distributions(rows, workers);
        for (int i = 0; i < votes.length; i++) {
          votes[i][Utils.maxIndex(opinions[i])]++;
          Vectors.addScaled(votes[i], 1.0 / members.length, opinions[i]);
        }
      }
      Arrays.setAll(votes, i -> Shares.normalised(votes[i], votes[i]));
      return votes;
    }

    @Override
    public String describe() {
      return "The majority of three members\nBase: " + base;
    }
  }
}
