package twinsvm.selection.tuning;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;

/**
 * A finished search, to be read or drawn. Its scores chose the winner, so they are optimistically
 * biased.
 *
 * @param metric what the scores are; never AUTO
 * @param axes the options that were searched
 * @param candidates each once, as it scored on the most rows that it reached: those that reached
 *     more rows first, and among them the better first. The first is the winner. Empty if the data
 *     or the budget allowed no search
 * @param fits how many fits were made, the last one on all rows included
 */
public record SearchResult(Metric metric, List<Axis> axes, List<Candidate> candidates, int fits)
    implements Serializable {
  private static final long serialVersionUID = 1;

  public SearchResult {
    axes = List.copyOf(axes);
    candidates = List.copyOf(candidates);
  }

  /**
   * One searched option.
   *
   * @param name its flag without the dash, or tied flags such as "c1=c2"
   * @param values as they are typed, from the smoothest model to the most flexible
   */
  public record Axis(String name, List<String> values) implements Serializable {
    private static final long serialVersionUID = 1;

    public Axis {
      values = List.copyOf(values);
    }
  }

  /**
   * One setting that was tried.
   *
   * @param scheme the simple name of its class
   * @param values one for each axis; empty text where the scheme lacks that option
   * @param rows the labelled rows of the sample on which it was scored
   * @param score by the metric, from 0 to 1 or in the class's units; NaN if it could not be fitted
   * @param logLoss of its calibrated held-out probabilities; NaN for a numeric class
   * @param collapsed whether a plane was constant, which loses whatever the score
   */
  public record Candidate(
      String scheme, List<String> values, int rows, double score, double logLoss, boolean collapsed)
      implements Serializable {
    private static final long serialVersionUID = 1;

    public Candidate {
      values = List.copyOf(values);
    }
  }

  public Optional<Candidate> winner() {
    return candidates.stream().findFirst();
  }
}
