package twinsvm.selection;

import java.util.List;

/** Each class is fitted against the rest, and the largest raw score wins. */
public record LargestScore() implements ClassRule {
  private static final long serialVersionUID = 1;

  @Override
  public double[] classScores(List<Contest> contests, double[] scores, int classCount) {
    double[] byClass = new double[classCount];
    for (int k = 0; k < scores.length; k++) {
      Contest contest = contests.get(k);
      byClass[contest.positive()] = scores[k];
      // When only two of the classes have rows, one contest serves both.
      if (contest.negative() != Contest.REST) {
        byClass[contest.negative()] = -scores[k];
      }
    }
    return byClass;
  }
}
