package twinsvm.selection.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import twinsvm.data.Group;
import twinsvm.data.KMeans;
import twinsvm.data.Partition;
import twinsvm.data.Rows;
import twinsvm.math.Memory;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;

/**
 * Finds regions of about equal size by k-means, whose borders tend to run between clusters. A
 * region that is too large is divided again. Where k-means leaves nearly all rows together, as with
 * heavy tails or wide sparse rows, they are halved by a hyperplane instead.
 */
final class RegionSearch {
  /** Relative to the wanted size, a cluster below this is dissolved, and one above it divided. */
  private static final double SMALLEST = 0.5;

  private static final double LARGEST = 1.5;

  /** k-means has failed if one cluster holds this share of the rows. */
  private static final double NEARLY_ALL = 0.8;

  private static final int MOST_CLUSTERS = 100;
  private static final int MOST_CLUSTERED_ROWS = 20_000;
  private static final int HALVING_STEPS = 10;

  private final double wantedSize;
  private final SplittableRandom random;
  private final Workers workers;
  private int regions;

  /** One node of the tree, with the rows of each of its parts. */
  private record Division(double[][] centres, double[] offsets, List<Rows> parts) {

    /** Empty unless every part gets rows, and there are several. */
    static Optional<Division> of(double[][] centres, double[] offsets, Rows rows) {
      Regions node = new Regions(0, centres, offsets, List.of());
      int[] best = IntStream.range(0, rows.size()).map(i -> node.bestPart(rows, i)).toArray();
      Map<Integer, int[]> members = new TreeMap<>(Partition.of(best));
      return members.size() < Math.max(2, centres.length)
          ? Optional.empty()
          : Optional.of(
              new Division(centres, offsets, members.values().stream().map(rows::select).toList()));
    }

    int largest() {
      return parts.stream().mapToInt(Rows::size).max().orElse(0);
    }
  }

  private RegionSearch(double wantedSize, long seed, Workers workers) {
    this.wantedSize = wantedSize;
    this.random = new SplittableRandom(seed);
    this.workers = workers;
  }

  /** About so many regions, each of which is the home of some of the rows. */
  static Regions of(Rows rows, int count, long seed, Workers workers) {
    Memory.require(16.0 * count * rows.width(), "Locating " + count + " cells", "Raise -cell-size");
    return new RegionSearch((double) rows.size() / count, seed, workers).divide(rows);
  }

  private Regions divide(Rows rows) {
    workers.checkStop();
    double size = rows.size() / wantedSize;
    Optional<Division> division =
        size <= LARGEST
            ? Optional.empty()
            : clustered(rows, (int) Math.round(size)).or(() -> halved(rows));
    if (division.isEmpty()) {
      return Regions.leaf(regions++);
    }
    int first = regions;
    List<Regions> parts = new ArrayList<>();
    division.get().parts.forEach(part -> parts.add(divide(part)));
    return new Regions(first, division.get().centres, division.get().offsets, List.copyOf(parts));
  }

  private Optional<Division> clustered(Rows rows, int count) {
    Rows sample = rows.select(Vectors.sample(rows.size(), MOST_CLUSTERED_ROWS, random.nextLong()));
    double[] weights = Vectors.filled(sample.size(), 1);
    int[] labels =
        KMeans.best(sample, weights, Math.min(count, MOST_CLUSTERS), 1, random.nextLong(), workers)
            .labels();
    double fewest = SMALLEST * wantedSize * sample.size() / rows.size();
    double[][] centres =
        Partition.of(labels).values().stream()
            .filter(members -> members.length >= fewest)
            .map(members -> mean(sample.select(members)))
            .toArray(double[][]::new);
    double[] offsets =
        Arrays.stream(centres).mapToDouble(centre -> -Vectors.dot(centre, centre) / 2).toArray();
    return Division.of(centres, offsets, rows)
        .filter(division -> division.largest() < NEARLY_ALL * rows.size());
  }

  /** Lloyd's steps for two means with the border at the median. Empty if the rows are all alike. */
  private Optional<Division> halved(Rows rows) {
    Optional<Division> halves = atMedian(random.doubles(rows.width(), -1, 1).toArray(), rows);
    for (int step = 0; step < HALVING_STEPS && halves.isPresent(); step++) {
      Optional<Division> last = halves;
      double[] direction = mean(last.get().parts.get(1));
      Vectors.addScaled(direction, -1, mean(last.get().parts.get(0)));
      halves = atMedian(direction, rows).or(() -> last);
    }
    return halves;
  }

  /** Cuts across a direction, in the gap between distinct rows that is nearest to the median. */
  private static Optional<Division> atMedian(double[] direction, Rows rows) {
    double[] heights =
        IntStream.range(0, rows.size())
            .mapToDouble(i -> rows.dotStored(i, direction))
            .sorted()
            .toArray();
    return IntStream.range(1, heights.length)
        .filter(k -> heights[k] > heights[k - 1])
        .boxed()
        .min(Comparator.comparingInt(k -> Math.abs(2 * k - heights.length)))
        .flatMap(
            k ->
                Division.of(
                    new double[][] {new double[direction.length], direction},
                    new double[] {(heights[k - 1] + heights[k]) / 2, 0},
                    rows));
  }

  private static double[] mean(Rows rows) {
    return rows.storedMean(Group.all(Vectors.filled(rows.size(), 1)));
  }
}
