package twinsvm.bridge.meta;

import static twinsvm.data.LabelledRows.UNLABELLED;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import twinsvm.bridge.InstanceModel;
import twinsvm.math.Workers;
import twinsvm.method.semi.Shares;
import weka.core.Instance;
import weka.core.Utils;

/**
 * Weighted votes of two-class members. More than two classes have a ballot each, against the rest.
 * A class's probability is its share of the votes.
 */
record Boosted(Vote[][] ballots, int[] classes, double[] priors, String base)
    implements InstanceModel {
  private static final long serialVersionUID = 1;

  record Vote(Member member, double weight) implements Serializable {
    private static final long serialVersionUID = 1;
  }

  /** One two-class problem while it is boosted. A sign is +1 or -1, and 0 on an unlabelled row. */
  static final class Ballot {
    final BaseLearner base;

    private final int positive;
    private final int negative;
    private final List<Vote> votes = new ArrayList<>();

    /** The rest go under the name of one of them, so that the base sees the data's own header. */
    private Ballot(BaseLearner base, int positive, int negative) {
      this.base = base;
      this.positive = positive;
      this.negative = negative;
    }

    int[] givenSigns() {
      return Arrays.stream(base.labels()).map(c -> c == UNLABELLED ? 0 : sign(c)).toArray();
    }

    Member fit(int[] rows, int[] signs) {
      return base.fit(rows, Arrays.stream(signs).map(y -> y > 0 ? positive : negative).toArray());
    }

    int[] signs(Member member, int[] rows) {
      return Arrays.stream(base.predictions(member, rows)).map(this::sign).toArray();
    }

    void add(Member member, double weight) {
      votes.add(new Vote(member, weight));
      base.progress(votes.size());
    }

    private int sign(int label) {
      return label == positive ? 1 : -1;
    }
  }

  /** Where boosting finds no useful member, the base on the labels alone stands in. */
  static InstanceModel fit(BaseLearner base, Consumer<Ballot> boost) {
    int[] classes = base.data().encoded().presentClasses();
    if (classes.length == 1) {
      return base.fit(base.labels());
    }
    Vote[][] ballots = new Vote[classes.length == 2 ? 1 : classes.length][];
    for (int b = 0; b < ballots.length; b++) {
      Ballot ballot = new Ballot(base, classes[b], classes[b == 0 ? 1 : 0]);
      boost.accept(ballot);
      if (ballot.votes.isEmpty()) {
        ballot.add(ballot.fit(base.labelled(), ballot.givenSigns()), 1);
      }
      ballots[b] = ballot.votes.toArray(Vote[]::new);
    }
    return new Boosted(ballots, classes, base.priors(), base.name());
  }

  @Override
  public double[][] distributions(List<Instance> rows, Workers workers) {
    double[][] shares = new double[rows.size()][priors.length];
    for (int b = 0; b < ballots.length; b++) {
      double total = Arrays.stream(ballots[b]).mapToDouble(Vote::weight).sum();
      for (Vote vote : ballots[b]) {
        double[][] opinions = vote.member.distributions(rows, workers);
        for (int i = 0; i < shares.length; i++) {
          // A lone member's probabilities decide as its vote does, and say more.
          double inFavour =
              ballots[b].length == 1
                  ? opinions[i][classes[b]]
                  : Utils.maxIndex(opinions[i]) == classes[b] ? 1 : 0;
          shares[i][classes[b]] += inFavour * vote.weight / total;
          if (ballots.length == 1) {
            shares[i][classes[1]] += (1 - inFavour) * vote.weight / total;
          }
        }
      }
    }
    Arrays.setAll(shares, i -> Shares.normalised(shares[i], priors));
    return shares;
  }

  @Override
  public String describe() {
    int members = Arrays.stream(ballots).mapToInt(votes -> votes.length).sum();
    return "Members in the weighted vote: "
        + members
        + (ballots.length > 1 ? ", for each class against the rest" : "")
        + "\nBase: "
        + base;
  }
}
