package twinsvm.method.semi;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import twinsvm.data.Rows;
import twinsvm.kernel.Columns;
import twinsvm.kernel.Polynomial;
import twinsvm.kernel.RowMap;
import twinsvm.math.Memory;
import twinsvm.math.Selection;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.solver.dispatch.Workspace;

/**
 * Geodesic coordinates. Rows are joined by edges of length exp(rho d) - 1, shortest paths are
 * shrunk back by a logarithm, and classical scaling turns them into coordinates. A new row is
 * placed by its shortest paths into the graph.
 *
 * <p>With d = 1 - cos, the coordinates are appended to the row (Xu et al., 2019). With d the
 * Euclidean distance over the largest one, they replace it (Chapelle and Zien, 2005).
 */
final class Geodesics implements RowMap {
  private static final long serialVersionUID = 1;
  private static final int ROWS_AT_ONCE = 24;

  /** The shortest edges are tried first, since their paths make most other edges needless. */
  private static final int FIRST_EDGES = 16;

  private final Rows nodes;
  private final double rho;

  /** The largest Euclidean distance between nodes, or 0 where d = 1 - cos. */
  private final double diameter;

  private final double[] lengths;
  private final double[][] paths;
  private final double[] meanSquares;

  /** By coordinate, its eigenvector over twice the root of its eigenvalue. */
  private final double[][] axes;

  private transient volatile @Nullable Columns dots;

  /** A node's sign is its class, or 0. Eigenvalues up to delta times the largest are dropped. */
  static Geodesics byAngle(Rows nodes, double[] signs, double rho, double delta, Workspace work) {
    return new Geodesics(nodes, signs, rho, 0, delta, work);
  }

  /** The coordinates have a summed variance of 1. See {@link ScalingAxes#unitVariance}. */
  static Geodesics byDistance(Rows nodes, double rho, double delta, Workspace work) {
    int size = nodes.size();
    List<Double> farthest =
        work.workers().map(size, i -> Arrays.stream(distances(nodes, i, nodes)).max().orElse(0));
    double diameter = Math.max(Double.MIN_NORMAL, Collections.max(farthest));
    return new Geodesics(nodes, new double[size], rho, diameter, delta, work);
  }

  private Geodesics(
      Rows nodes, double[] signs, double rho, double diameter, double delta, Workspace work) {
    this.nodes = nodes;
    this.diameter = diameter;
    this.rho = rho;
    int size = nodes.size();
    Memory.require(40.0 * size * size, "A graph of " + size + " rows", "Lower -landmarks");
    lengths = lengths(nodes);
    paths = new double[size][];
    work.workers()
        .forRanges(
            size,
            ROWS_AT_ONCE,
            (from, to) ->
                System.arraycopy(
                    edges(nodes.select(Vectors.range(from, to)), work.workers()),
                    0,
                    paths,
                    from,
                    to - from));
    separate(signs);
    shorten(work);
    double[][] products = new double[size][];
    work.workers().forEach(size, i -> products[i] = squaredDistances(paths[i]));
    meanSquares = Arrays.stream(products).mapToDouble(row -> Vectors.sum(row) / size).toArray();
    double mean = Vectors.sum(meanSquares) / size;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        products[i][j] = (meanSquares[i] + meanSquares[j] - mean - products[i][j]) / 2;
      }
    }
    // Rows that all point one way are apart by rounding alone, which must not become coordinates.
    if (mean <= 1e-24) {
      axes = new double[0][];
    } else if (diameter == 0) {
      axes = ScalingAxes.leading(products, delta, work.workers());
    } else {
      axes = ScalingAxes.unitVariance(products, delta, work.workers());
    }
  }

  /** Gives the edges between opposite classes the greatest length. */
  private void separate(double[] signs) {
    double longest = 0;
    for (int i = 0; i < paths.length; i++) {
      longest = Math.max(longest, Arrays.stream(paths[i], 0, i).max().orElse(0));
    }
    for (int i = 0; i < paths.length; i++) {
      for (int j = 0; j < i; j++) {
        paths[i][j] = signs[i] * signs[j] < 0 ? longest : paths[i][j];
      }
      paths[i][i] = 0;
    }
  }

  /** Turns edges into shortest paths by adding the nodes in turn: a third of Floyd's work. */
  private void shorten(Workspace work) {
    for (int node = 1; node < paths.length; node++) {
      int known = node;
      work.progress(() -> "shortest paths, row " + known + " of " + paths.length);
      double[] reach = pathsFrom(Arrays.copyOf(paths[node], known));
      System.arraycopy(reach, 0, paths[node], 0, known);
      work.workers()
          .forRanges(
              known,
              512,
              (from, to) -> {
                for (int i = from; i < to; i++) {
                  relax(paths[i], reach[i], reach, known);
                  paths[i][known] = reach[i];
                }
              });
    }
  }

  /** The shortest paths to the first nodes, from a row with these edges to them. */
  private double[] pathsFrom(double[] edges) {
    double[] reach = Vectors.filled(edges.length, Double.POSITIVE_INFINITY);
    for (int node :
        Selection.largest(Vectors.scaled(-1, edges), Math.min(FIRST_EDGES, edges.length))) {
      relax(reach, edges[node], paths[node], edges.length);
    }
    for (int node = 0; node < edges.length; node++) {
      // An edge that is no shorter than a known path to its end starts no shortest path.
      if (edges[node] < reach[node]) {
        relax(reach, edges[node], paths[node], edges.length);
      }
    }
    return reach;
  }

  private static void relax(double[] best, double first, double[] onward, int count) {
    for (int j = 0; j < count; j++) {
      best[j] = Math.min(best[j], first + onward[j]);
    }
  }

  private double[][] edges(Rows rows, Workers workers) {
    double[][] edges = diameter == 0 ? cosineDistances(rows, workers) : relativeDistances(rows);
    for (double[] row : edges) {
      // The cap keeps the edges of a far-off new row finite.
      Arrays.setAll(row, j -> Math.exp(rho * Math.max(0, Math.min(2, row[j]))) - 1);
    }
    return edges;
  }

  private double[][] relativeDistances(Rows rows) {
    double[][] relative = new double[rows.size()][];
    Arrays.setAll(relative, i -> Vectors.scaled(1 / diameter, distances(rows, i, nodes)));
    return relative;
  }

  private static double[] distances(Rows rows, int row, Rows nodes) {
    double[] distances = new double[nodes.size()];
    Arrays.setAll(distances, j -> Math.sqrt(rows.squaredDistance(row, nodes, j)));
    return distances;
  }

  private double[][] cosineDistances(Rows rows, Workers workers) {
    Columns known = dots;
    if (known == null) {
      known = new Columns(Polynomial.LINEAR, nodes, workers);
      dots = known;
    }
    double[][] edges = new double[rows.size()][nodes.size()];
    known.fill(rows, Vectors.range(0, edges.length), 0, edges.length, edges);
    double[] own = lengths(rows);
    for (int i = 0; i < edges.length; i++) {
      for (int j = 0; j < lengths.length; j++) {
        double cosine = own[i] * lengths[j] > 0 ? edges[i][j] / (own[i] * lengths[j]) : 0;
        edges[i][j] = 1 - cosine;
      }
    }
    return edges;
  }

  private static double[] lengths(Rows rows) {
    return Arrays.stream(rows.squaredDistancesTo(rows.centre())).map(Math::sqrt).toArray();
  }

  private double[] squaredDistances(double[] reach) {
    double[] squares = new double[reach.length];
    for (int j = 0; j < reach.length; j++) {
      double distance = Math.log(1 + reach[j]) / rho;
      squares[j] = distance * distance;
    }
    return squares;
  }

  private double[] coordinates(double[] reach) {
    double[] excess = squaredDistances(reach);
    Vectors.addScaled(excess, -1, meanSquares);
    double[] coordinates = new double[axes.length];
    Arrays.setAll(coordinates, k -> -Vectors.dot(axes[k], excess));
    return coordinates;
  }

  @Override
  public Rows apply(Rows rows, Workers workers) {
    return apply(rows, new int[0], workers);
  }

  /** The rows that are the graph's nodes, given by rising index, keep their own paths. */
  Rows apply(Rows rows, int[] nodeRows, Workers workers) {
    Memory.require(
        8.0 * rows.storedEntries() + (16.0 * axes.length + 48) * rows.size(),
        "Adding " + axes.length + " geodesic coordinates",
        "Raise -delta");
    double[][] placed = new double[rows.size()][];
    workers.forRanges(
        rows.size(),
        ROWS_AT_ONCE,
        (from, to) -> {
          double[][] edges = edges(rows.select(Vectors.range(from, to)), workers);
          for (int i = from; i < to; i++) {
            int node = Arrays.binarySearch(nodeRows, i);
            placed[i] = coordinates(node >= 0 ? paths[node] : pathsFrom(edges[i - from]));
          }
        });
    return diameter == 0 ? appended(rows, placed) : Rows.dense(placed, axes.length);
  }

  private Rows appended(Rows rows, double[][] coordinates) {
    double[][] values = new double[rows.size()][];
    int[][] indices = new int[rows.size()][];
    int[] added = Vectors.range(rows.width(), rows.width() + axes.length);
    for (int i = 0; i < values.length; i++) {
      int stored = rows.values(i).length;
      values[i] = Arrays.copyOf(rows.values(i), stored + axes.length);
      System.arraycopy(coordinates[i], 0, values[i], stored, axes.length);
      if (!rows.isDense()) {
        indices[i] = Arrays.copyOf(rows.indices(i), stored + axes.length);
        System.arraycopy(added, 0, indices[i], stored, axes.length);
      }
    }
    int width = rows.width() + axes.length;
    return rows.isDense()
        ? Rows.dense(values, width)
        : Rows.sparse(values, indices, Arrays.copyOf(rows.centre(), width));
  }

  @Override
  public Rows kept() {
    return nodes;
  }

  @Override
  public String describe() {
    return (diameter == 0 ? "a plane in the attributes and " : "a plane in ")
        + axes.length
        + " geodesic coordinates, from a graph of "
        + nodes.size()
        + " rows";
  }
}
