package twinsvm.method.cluster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import twinsvm.data.Rows;
import twinsvm.math.Memory;
import twinsvm.math.Vectors;
import twinsvm.neighbours.Neighbours;
import twinsvm.solver.dispatch.Workspace;

/** The graph that joins each row to its nearest ones. */
final class NeighbourComponents {
  private NeighbourComponents() {}

  private record Edge(int from, int to, double squaredLength) {}

  /** Its connected parts: cut at the longest edges if they are too few, and merged if too many. */
  static int[] parts(Rows rows, int neighbours, int count, Workspace work) {
    Neighbours near = Neighbours.among(rows, neighbours, work.settings().seed(), work.workers());
    near.caveat().ifPresent(work.log()::note);
    Memory.require(
        40.0 * rows.size() * near.indices()[0].length, "The neighbour graph", "Lower -neighbours");
    List<Edge> edges = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      for (int k = 0; k < near.indices()[i].length; k++) {
        edges.add(new Edge(i, near.indices()[i][k], near.squaredDistances()[i][k]));
      }
    }
    // Adding the shortest edges until few enough parts are left equals deleting the longest.
    edges.sort(Comparator.comparingDouble(Edge::squaredLength));
    int[] parents = Vectors.range(0, rows.size());
    int parts = rows.size();
    for (int e = 0; e < edges.size() && parts > count; e++) {
      work.workers().checkStop();
      int a = root(parents, edges.get(e).from);
      int b = root(parents, edges.get(e).to);
      parents[Math.max(a, b)] = Math.min(a, b);
      parts -= a == b ? 0 : 1;
    }
    int[] roots = new int[rows.size()];
    Arrays.setAll(roots, i -> root(parents, i));
    int[] labels = ClusterLabels.renumbered(roots);
    return parts > count ? new HausdorffMerging(rows, labels, parts, work).downTo(count) : labels;
  }

  private static int root(int[] parents, int row) {
    int at = row;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }
}
