package twinsvm.neighbours;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import twinsvm.data.Rows;
import twinsvm.math.Memory;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;

/**
 * Each row's nearest rows by Euclidean distance, nearest first. Ties go to the lower index.
 *
 * @param indices by row, its neighbours
 * @param squaredDistances by row, the squared distance to each of them
 * @param recall the share of true neighbours found, measured on a sample; NaN for an exact search
 */
public record Neighbours(int[][] indices, double[][] squaredDistances, double recall) {
  /** The products that a search may cost before it turns approximate: some seconds' worth. */
  private static final double WORK = 1e11;

  /** What comparing a pair costs beside its products, counted in products. */
  private static final int OVERHEAD = 8;

  private static final int FEWEST_CANDIDATES = 5000;
  private static final int RECALL_SAMPLE = 500;

  /** The nearest other rows of each row: exact while that is affordable. The count is capped. */
  public static Neighbours among(Rows rows, int count, long seed, Workers workers) {
    double perCandidate = rows.storedEntries() + (double) OVERHEAD * rows.size();
    double candidates = Math.max(WORK / perCandidate, Math.max(FEWEST_CANDIDATES, 20.0 * count));
    return among(rows, count, (int) Math.min(candidates, rows.size()), seed, workers);
  }

  /** The same, comparing each row with about this many others. With all of them it is exact. */
  public static Neighbours among(Rows rows, int count, int candidates, long seed, Workers workers) {
    int kept = Math.min(count, rows.size() - 1);
    Memory.require(
        rows.size() * (12.0 * kept + 48) + 8.0 * rows.storedEntries(),
        "Finding " + kept + " neighbours of each row",
        "Lower -neighbours");
    NeighbourIndex index = new NeighbourIndex(rows, seed, workers);
    Neighbours found = index.ofOwnRows(index.rowsByCell(), kept, candidates, workers);
    if (candidates >= rows.size()) {
      return found;
    }
    int[] sample = Vectors.sample(rows.size(), RECALL_SAMPLE, seed + 1);
    Neighbours exact = index.ofOwnRows(sample, kept, rows.size(), workers);
    long hits = 0;
    for (int row : sample) {
      double reach = exact.squaredDistances[row][kept - 1];
      hits += Arrays.stream(found.squaredDistances[row]).filter(d -> d <= reach).count();
    }
    return new Neighbours(
        found.indices, found.squaredDistances, (double) hits / sample.length / kept);
  }

  /** What the model's text should say, if the search was approximate. */
  public Optional<String> caveat() {
    return Double.isNaN(recall)
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "The neighbour search is approximate: its recall on a sample of rows is %.1f %%.",
                100 * recall));
  }
}
