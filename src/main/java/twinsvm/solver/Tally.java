package twinsvm.solver;

import java.io.Serializable;
import java.util.Arrays;
import twinsvm.data.Pass;

/** What a pass over blocks adds up for one problem. A pass fills in only what it needs. */
final class Tally implements Serializable {
  private static final long serialVersionUID = 1;

  final NormalEquations equations = new NormalEquations();
  double[] numbers = new double[0];
  ScoreRange scores = ScoreRange.EMPTY;

  /** Adds one block to the tally of each problem. */
  interface Count<B> extends Serializable {
    void add(B block, Tally[] tallies);
  }

  static <B> Pass<B, Tally[]> pass(int problems, Count<B> count) {
    return new Pass<>(
        () -> {
          Tally[] empty = new Tally[problems];
          Arrays.setAll(empty, p -> new Tally());
          return empty;
        },
        (tallies, block) -> {
          count.add(block, tallies);
          return tallies;
        },
        Tally::merge);
  }

  void add(double... more) {
    numbers = Pass.plus(numbers, more);
  }

  void cover(double[] moreScores) {
    scores = scores.plus(ScoreRange.of(moreScores));
  }

  private static Tally[] merge(Tally[] tallies, Tally[] others) {
    for (int p = 0; p < tallies.length; p++) {
      tallies[p].equations.add(others[p].equations);
      tallies[p].add(others[p].numbers);
      tallies[p].scores = tallies[p].scores.plus(others[p].scores);
    }
    return tallies;
  }
}
