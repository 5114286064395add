package twinsvm.method.cluster;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import twinsvm.data.Rows;
import twinsvm.kernel.Tile;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.neighbours.Closeness;
import twinsvm.neighbours.Neighbours;

/** Each point's parent: the nearest point that is ranked before it, with ties to the earlier. */
final class DenserNeighbours {
  private static final int POINTS_AT_ONCE = 12;

  /** A tile's squared distance errs by less than this share of the squared lengths. */
  private static final double ROUNDING = 1e-12;

  final int[] parents;
  final double[] squaredDistances;
  private final Rows points;
  private final int[] order;
  private final int[] ranks;

  /** The first in the order has no parent, and gets its largest distance to any point. */
  DenserNeighbours(Rows points, int[] order, Neighbours near, Workers workers) {
    this.points = points;
    this.order = order;
    parents = new int[order.length];
    squaredDistances = Vectors.filled(order.length, Double.POSITIVE_INFINITY);
    ranks = new int[order.length];
    IntStream.range(0, order.length).forEach(rank -> ranks[order[rank]] = rank);
    squaredDistances[order[0]] =
        Arrays.stream(order)
            .mapToDouble(i -> points.squaredDistance(order[0], points, i))
            .max()
            .orElseThrow();
    int[] peaks = Arrays.stream(order).skip(1).filter(i -> !findAmongNeighbours(i, near)).toArray();
    List<Tile> tiles =
        workers.map(
            Workers.pieces(order.length, Tile.WIDTH),
            t ->
                new Closeness()
                    .tile(
                        points.select(
                            Arrays.copyOfRange(
                                order,
                                t * Tile.WIDTH,
                                Math.min(order.length, (t + 1) * Tile.WIDTH)))));
    double longest =
        Arrays.stream(order)
            .mapToDouble(i -> Vectors.dot(points.values(i), points.values(i)))
            .max()
            .orElseThrow();
    workers.forRanges(
        peaks.length,
        POINTS_AT_ONCE,
        (from, to) -> search(Arrays.copyOfRange(peaks, from, to), tiles, 2 * ROUNDING * longest));
  }

  /** Most points have a denser neighbour. One as far as the last may tie with others not listed. */
  private boolean findAmongNeighbours(int point, Neighbours near) {
    double[] distances = near.squaredDistances()[point];
    for (int k = 0; distances[k] < distances[distances.length - 1]; k++) {
      offer(point, near.indices()[point][k], distances[k]);
    }
    return squaredDistances[point] < Double.POSITIVE_INFINITY;
  }

  /** Compares some points, which are in rank order, with all those before them. */
  private void search(int[] some, List<Tile> tiles, double slack) {
    double[][] closeness = new double[some.length][Tile.WIDTH];
    for (int first = 0; first < ranks[some[some.length - 1]]; first += Tile.WIDTH) {
      tiles.get(first / Tile.WIDTH).fill(points, some, 0, some.length, closeness);
      for (int k = 0; k < some.length; k++) {
        int point = some[k];
        int count = Math.min(Tile.WIDTH, ranks[point] - first);
        for (int j = 0; j < count && squaredDistances[point] > 0; j++) {
          if (-2 * closeness[k][j] < squaredDistances[point] + slack) {
            offer(point, order[first + j], points.squaredDistance(point, points, order[first + j]));
          }
        }
      }
    }
  }

  private void offer(int point, int other, double squared) {
    boolean better =
        squared < squaredDistances[point]
            || (squared == squaredDistances[point] && ranks[other] < ranks[parents[point]]);
    if (better && ranks[other] < ranks[point]) {
      parents[point] = other;
      squaredDistances[point] = squared;
    }
  }
}
