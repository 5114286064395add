package twinsvm.solver.distributed;

import java.io.Serializable;
import java.util.Arrays;
import twinsvm.data.Pass;
import twinsvm.solver.ScoreRange;
import twinsvm.solver.newton.NormalEquations;

/** What a pass over shards adds up for one problem. A pass fills in only what it needs. */
final class PassTotals implements Serializable {
  private static final long serialVersionUID = 1;

  final NormalEquations equations = new NormalEquations();
  double[] numbers = new double[0];
  ScoreRange scores = ScoreRange.EMPTY;

  /** Adds one shard to the totals of each problem. */
  interface Count<B> extends Serializable {
    void add(B shard, PassTotals[] totalsByProblem);
  }

  static <B> Pass<B, PassTotals[]> pass(int problems, Count<B> count) {
    return new Pass<>(
        () -> {
          PassTotals[] empty = new PassTotals[problems];
          Arrays.setAll(empty, p -> new PassTotals());
          return empty;
        },
        (totalsByProblem, shard) -> {
          count.add(shard, totalsByProblem);
          return totalsByProblem;
        },
        PassTotals::merge);
  }

  void add(double... more) {
    numbers = Pass.plus(numbers, more);
  }

  void cover(double[] moreScores) {
    scores = scores.plus(ScoreRange.of(moreScores));
  }

  private static PassTotals[] merge(PassTotals[] totalsByProblem, PassTotals[] others) {
    for (int p = 0; p < totalsByProblem.length; p++) {
      totalsByProblem[p].equations.add(others[p].equations);
      totalsByProblem[p].add(others[p].numbers);
      totalsByProblem[p].scores = totalsByProblem[p].scores.plus(others[p].scores);
    }
    return totalsByProblem;
  }
}
