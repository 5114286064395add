package twinsvm.method.semi;

import java.util.Arrays;
import twinsvm.data.Rows;
import twinsvm.math.Memory;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.neighbours.Neighbours;
import twinsvm.solver.dispatch.Workspace;

/**
 * The graph that joins two rows if either is among the other's nearest.
 *
 * @param nearest by row, its own nearest rows
 * @param adjacent by row, all the rows that it is joined to
 * @param weights by row, the weight of each of those edges
 */
public record NeighbourGraph(int[][] nearest, int[][] adjacent, double[][] weights) {

  /**
   * How to build one.
   *
   * @param width of heat weights; 0 takes the mean squared length of the edges
   * @param degree of polynomial weights
   */
  public record Plan(int neighbours, EdgeWeights weights, double width, int degree) {
    public static final int DEFAULT_DEGREE = 3;

    /** Edges that weigh 1. */
    public static Plan binary(int neighbours) {
      return new Plan(neighbours, EdgeWeights.BINARY, 0, DEFAULT_DEGREE);
    }

    public NeighbourGraph build(Rows rows, Workspace work) {
      work.progress(() -> "finding neighbours");
      Neighbours found = Neighbours.among(rows, neighbours, work.settings().seed(), work.workers());
      found.caveat().ifPresent(work.log()::note);
      NeighbourGraph graph = withSquaredLengths(found, work.workers());
      if (weights == EdgeWeights.POLYNOMIAL) {
        weighByDotProducts(graph, rows);
        return graph;
      }
      double scale =
          width > 0
              ? width
              : Arrays.stream(graph.weights).flatMapToDouble(Arrays::stream).average().orElse(0);
      boolean heat = weights == EdgeWeights.HEAT && scale > 0;
      for (double[] edges : graph.weights) {
        Arrays.setAll(edges, e -> heat ? Math.exp(-edges[e] / scale) : 1);
      }
      return graph;
    }

    /** Replaces each edge's squared length, from which the dot product of its ends follows. */
    private void weighByDotProducts(NeighbourGraph graph, Rows rows) {
      double[] squares = rows.squaredDistancesTo(rows.centre());
      for (int i = 0; i < graph.size(); i++) {
        double[] edges = graph.weights[i];
        for (int e = 0; e < edges.length; e++) {
          double dot = (squares[i] + squares[graph.adjacent[i][e]] - edges[e]) / 2;
          edges[e] = Math.pow(Math.max(0, dot), degree);
        }
        if (!Double.isFinite(Vectors.dot(edges, edges))) {
          throw new IllegalArgumentException(
              "The polynomial edge weights overflow at -degree "
                  + degree
                  + ". Lower it, or normalise the attributes (-N 0).");
        }
      }
    }
  }

  static NeighbourGraph withSquaredLengths(Neighbours found, Workers workers) {
    int[][] nearest = found.indices();
    int size = nearest.length;
    int count = nearest[0].length;
    Memory.require(30.0 * size * count, "A graph of " + count + " neighbours", "Lower -neighbours");
    int[][] sorted = new int[size][];
    Arrays.setAll(sorted, i -> Arrays.stream(nearest[i]).sorted().toArray());
    int[] degrees = new int[size];
    for (int i = 0; i < size; i++) {
      workers.checkStop();
      for (int j : nearest[i]) {
        degrees[j] += Arrays.binarySearch(sorted[j], i) < 0 ? 1 : 0;
      }
    }
    int[][] adjacent = new int[size][];
    double[][] lengths = new double[size][];
    Arrays.setAll(adjacent, i -> Arrays.copyOf(nearest[i], count + degrees[i]));
    Arrays.setAll(lengths, i -> Arrays.copyOf(found.squaredDistances()[i], count + degrees[i]));
    for (int i = 0; i < size; i++) {
      workers.checkStop();
      for (int k = 0; k < count; k++) {
        int j = nearest[i][k];
        if (Arrays.binarySearch(sorted[j], i) < 0) {
          int slot = count + --degrees[j];
          adjacent[j][slot] = i;
          lengths[j][slot] = lengths[i][k];
        }
      }
    }
    return new NeighbourGraph(nearest, adjacent, lengths);
  }

  int size() {
    return adjacent.length;
  }

  /** The product with the Laplacian, diag(W 1) - W. */
  double[] laplacianTimes(double[] values, Workers workers) {
    double[] product = new double[size()];
    workers.forRanges(
        size(),
        4096,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            for (int e = 0; e < adjacent[i].length; e++) {
              product[i] += weights[i][e] * (values[i] - values[adjacent[i][e]]);
            }
          }
        });
    return product;
  }
}
