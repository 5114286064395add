package twinsvm.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;

/** Lloyd's k-means from a k-means++ start, on dense or sparse rows with weights. */
public final class KMeans {
  private static final int MOST_STEPS = 100;
  private static final int BLOCK = 1024;

  private final Rows rows;
  private final double[] weights;
  private final Workers workers;
  private final List<double[]> centres = new ArrayList<>();
  private final int[] labels;

  /** By row, how much nearer its centre is than any other, at least. It skips settled rows. */
  private final double[] leads;

  /**
   * A division of the rows.
   *
   * @param labels each row's cluster, from 0 to count - 1; no cluster is empty
   * @param scatter the weighted sum of squared distances to the clusters' means
   */
  public record Clusters(int[] labels, int count, double scatter) {}

  private KMeans(Rows rows, double[] weights, Workers workers) {
    this.rows = rows;
    this.weights = weights;
    this.workers = workers;
    labels = new int[rows.size()];
    leads = new double[rows.size()];
  }

  /**
   * The run of least scatter. It has fewer clusters than asked for if there are fewer distinct
   * rows, or if one empties. A row that is equally near several centres goes to the first.
   */
  public static Clusters best(
      Rows rows, double[] weights, int clusters, int runs, long seed, Workers workers) {
    long[] seeds = new SplittableRandom(seed).longs(runs).toArray();
    return workers
        .map(runs, run -> new KMeans(rows, weights, workers).run(clusters, seeds[run]))
        .stream()
        .min(Comparator.comparingDouble(Clusters::scatter))
        .orElseThrow();
  }

  private Clusters run(int clusters, long seed) {
    start(clusters, new SplittableRandom(seed));
    assign(0);
    double furthest = recentre();
    for (int step = 1; step < MOST_STEPS && assign(2 * furthest) > 0; step++) {
      furthest = recentre();
    }
    double scatter = 0;
    double[] squares = squaredLengths();
    for (int i = 0; i < labels.length; i++) {
      scatter += weights[i] * squaredDistance(i, centres.get(labels[i]), squares[labels[i]]);
    }
    int[] used = Arrays.stream(labels).distinct().sorted().toArray();
    Arrays.setAll(labels, i -> Arrays.binarySearch(used, labels[i]));
    return new Clusters(labels, used.length, scatter);
  }

  /** Draws each centre with chances that follow the squared distance to those before it. */
  private void start(int clusters, SplittableRandom random) {
    double[] nearest = Vectors.filled(rows.size(), Double.POSITIVE_INFINITY);
    double[] chances = weights.clone();
    while (centres.size() < clusters && Vectors.sum(chances) > 0) {
      workers.checkStop();
      double[] centre = new double[rows.width()];
      rows.addStored(draw(chances, random), 1, centre);
      centres.add(centre);
      double square = Vectors.dot(centre, centre);
      for (int i = 0; i < nearest.length; i++) {
        nearest[i] = Math.min(nearest[i], squaredDistance(i, centre, square));
        chances[i] = weights[i] * nearest[i];
      }
    }
  }

  private static int draw(double[] chances, SplittableRandom random) {
    double left = random.nextDouble() * Vectors.sum(chances);
    int drawn = 0;
    for (int i = 0; i < chances.length && left >= 0; i++) {
      drawn = chances[i] > 0 ? i : drawn;
      left -= chances[i];
    }
    return drawn;
  }

  /** Gives each row to its nearest centre, and counts the rows that changed. */
  private double assign(double leadLost) {
    double[] squares = squaredLengths();
    return workers
        .sumRanges(
            labels.length,
            BLOCK,
            1,
            (from, to, changed) -> {
              for (int i = from; i < to; i++) {
                leads[i] -= leadLost;
                changed[0] += leads[i] <= 0 && reassign(i, squares) ? 1 : 0;
              }
            })[0];
  }

  private boolean reassign(int row, double[] squares) {
    int before = labels[row];
    double least = Double.POSITIVE_INFINITY;
    double second = least;
    for (int c = 0; c < squares.length; c++) {
      double distance = squaredDistance(row, centres.get(c), squares[c]);
      second = Math.min(second, Math.max(least, distance));
      if (distance < least) {
        least = distance;
        labels[row] = c;
      }
    }
    leads[row] = Math.sqrt(second) - Math.sqrt(least);
    return labels[row] != before;
  }

  /** Moves each centre to the mean of its rows, and returns the longest move. */
  private double recentre() {
    double[][] sums = new double[centres.size()][rows.width()];
    double[] totals = new double[sums.length];
    for (int i = 0; i < labels.length; i++) {
      rows.addStored(i, weights[i], sums[labels[i]]);
      totals[labels[i]] += weights[i];
    }
    double furthest = 0;
    for (int c = 0; c < sums.length; c++) {
      if (totals[c] > 0) {
        double[] move = centres.set(c, Vectors.scaled(1 / totals[c], sums[c]));
        Vectors.addScaled(move, -1, centres.get(c));
        furthest = Math.max(furthest, Vectors.norm(move));
      }
    }
    return furthest;
  }

  private double[] squaredLengths() {
    return centres.stream().mapToDouble(centre -> Vectors.dot(centre, centre)).toArray();
  }

  private double squaredDistance(int row, double[] centre, double centreSquared) {
    double[] values = rows.values(row);
    double sum = 0;
    if (rows.isDense()) {
      for (int j = 0; j < values.length; j++) {
        sum += (values[j] - centre[j]) * (values[j] - centre[j]);
      }
      return sum;
    }
    int[] columns = rows.indices(row);
    double uncovered = centreSquared;
    for (int k = 0; k < values.length; k++) {
      double coordinate = centre[columns[k]];
      sum += (values[k] - coordinate) * (values[k] - coordinate);
      uncovered -= coordinate * coordinate;
    }
    // Rounding must not make a row differ from a copy of itself.
    return uncovered > 1e-14 * centreSquared ? sum + uncovered : sum;
  }
}
