package twinsvm.solver;

import java.io.Serializable;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** The extremes and the mean of a plane's training scores. */
public record ScoreRange(double least, double most, double sum, long count)
    implements Serializable {
  private static final long serialVersionUID = 1;

  public static final ScoreRange EMPTY = of(new double[0]);

  public static ScoreRange of(double[] scores) {
    DoubleSummaryStatistics all = Arrays.stream(scores).summaryStatistics();
    return new ScoreRange(all.getMin(), all.getMax(), all.getSum(), all.getCount());
  }

  public ScoreRange plus(ScoreRange other) {
    return new ScoreRange(
        Math.min(least, other.least),
        Math.max(most, other.most),
        sum + other.sum,
        count + other.count);
  }

  public double mean() {
    return sum / count;
  }

  public double spread() {
    return most - least;
  }
}
