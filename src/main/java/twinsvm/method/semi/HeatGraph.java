package twinsvm.method.semi;

import java.util.Arrays;
import twinsvm.data.Rows;
import twinsvm.math.Memory;
import twinsvm.math.Vectors;
import twinsvm.neighbours.Neighbours;
import twinsvm.solver.dispatch.Workspace;

/**
 * A graph of rows whose edges weigh exp(-length^2 / (2 sigma^2)).
 *
 * @param neighbours the nearest rows that each row is joined to, or 0 for all
 */
public record HeatGraph(NeighbourGraph edges, int neighbours, double sigma) {
  /** The neighbour whose distance sets the automatic width of a complete graph. */
  private static final int WIDTH_NEIGHBOUR = 10;

  /**
   * How to build one.
   *
   * @param sigma the width; 0 takes a third of the mean distance to the farthest neighbour
   */
  public record Plan(int neighbours, double sigma) {

    public HeatGraph build(Rows rows, Workspace work) {
      work.progress(() -> "finding neighbours");
      int others = rows.size() - 1;
      int count = Math.min(neighbours == 0 ? WIDTH_NEIGHBOUR : neighbours, others);
      boolean complete = neighbours == 0 || count == others;
      NeighbourGraph graph = complete ? complete(rows, work) : nearest(rows, count, work);
      double[] reaches = new double[rows.size()];
      work.workers()
          .forEach(
              rows.size(),
              i -> {
                double[] squared = graph.weights()[i];
                reaches[i] = Math.sqrt(complete ? sorted(squared)[count] : squared[count - 1]);
              });
      double reach = Vectors.sum(reaches) / reaches.length;
      double width = sigma > 0 ? sigma : reach > 0 ? reach / 3 : 1;
      HeatGraph heat = new HeatGraph(graph, neighbours == 0 ? 0 : count, width);
      heat.reweigh((i, j, squared) -> i == j ? 0 : weight(squared, width), work);
      return heat;
    }
  }

  /** An edge's new weight, from its ends and its old one. */
  interface EdgeRule {
    double weight(int from, int to, double old);
  }

  static double weight(double squaredLength, double sigma) {
    return Math.exp(-squaredLength / sigma / sigma / 2);
  }

  private static NeighbourGraph nearest(Rows rows, int count, Workspace work) {
    Neighbours found = Neighbours.among(rows, count, work.settings().seed(), work.workers());
    found.caveat().ifPresent(work.log()::note);
    return NeighbourGraph.withSquaredLengths(found, work.workers());
  }

  /** Every row is joined to itself too, so that all can share one list of ends. */
  private static NeighbourGraph complete(Rows rows, Workspace work) {
    int size = rows.size();
    Memory.require(
        8.0 * size * size, "The complete graph of " + size + " rows", "Set -neighbours to 10");
    int[][] ends = new int[size][];
    Arrays.fill(ends, Vectors.range(0, size));
    double[][] lengths = new double[size][];
    work.workers().forEach(size, i -> lengths[i] = squaredDistances(rows, i, rows));
    return new NeighbourGraph(ends, ends, lengths);
  }

  static double[] squaredDistances(Rows queries, int query, Rows rows) {
    double[] squared = new double[rows.size()];
    Arrays.setAll(squared, j -> queries.squaredDistance(query, rows, j));
    return squared;
  }

  private static double[] sorted(double[] values) {
    double[] copy = values.clone();
    Arrays.sort(copy);
    return copy;
  }

  /** Changes the weights in place, since a complete graph may fill the heap. */
  void reweigh(EdgeRule rule, Workspace work) {
    work.workers()
        .forEach(
            edges.size(),
            i -> {
              double[] weights = edges.weights()[i];
              Arrays.setAll(weights, e -> rule.weight(i, edges.adjacent()[i][e], weights[e]));
            });
  }

  /** By row, the sum of its edges' weights. */
  double[] degrees() {
    return Arrays.stream(edges.weights()).mapToDouble(Vectors::sum).toArray();
  }

  /** The product with the matrix of weights. */
  public double[] times(double[] values, Workspace work) {
    double[] product = new double[values.length];
    work.workers()
        .forEach(
            values.length,
            i -> {
              for (int e = 0; e < edges.adjacent()[i].length; e++) {
                product[i] += edges.weights()[i][e] * values[edges.adjacent()[i][e]];
              }
            });
    return product;
  }
}
