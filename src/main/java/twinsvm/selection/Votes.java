package twinsvm.selection;

import java.util.List;

/**
 * Each pair of classes gives its winner a vote. A class scores its votes plus a fraction that rises
 * with the sum of its signed scores, which settles ties.
 */
public record Votes() implements ClassRule {
  private static final long serialVersionUID = 1;

  @Override
  public double[] classScores(List<Contest> contests, double[] scores, int classCount) {
    double[] votes = new double[classCount];
    double[] sums = new double[classCount];
    double total = Double.MIN_NORMAL;
    for (int k = 0; k < scores.length; k++) {
      Contest contest = contests.get(k);
      votes[contest.positive()] += scores[k] >= 0 ? 1 : 0;
      sums[contest.positive()] += scores[k];
      if (contest.negative() != Contest.REST) {
        votes[contest.negative()] += scores[k] >= 0 ? 0 : 1;
        sums[contest.negative()] -= scores[k];
      }
      total += Math.abs(scores[k]);
    }
    for (int label = 0; label < classCount; label++) {
      votes[label] += sums[label] / (3 * total);
    }
    return votes;
  }
}
