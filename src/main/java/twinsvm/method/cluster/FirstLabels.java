package twinsvm.method.cluster;

import java.util.ArrayList;
import java.util.List;
import twinsvm.data.KMeans;
import twinsvm.data.Rows;
import twinsvm.math.Vectors;
import twinsvm.solver.dispatch.Workspace;

/** The division of the rows that a clustering by planes refines. */
public record FirstLabels(int clusters, ClusterStart start, int neighbours) {
  private static final int KMEANS_RUNS = 10;

  /** The clusters are numbered in the order of their first rows, and none is empty. */
  int[] of(Rows rows, Workspace work) {
    int count = distinctRows(rows, work);
    if (count < clusters) {
      work.log()
          .warn(
              "There are only "
                  + count
                  + " distinct rows, and so as many clusters. Lower -clusters.");
    }
    work.progress(() -> "finding the first labels");
    if (count == 1) {
      return new int[rows.size()];
    }
    return ClusterLabels.renumbered(
        start == ClusterStart.NNG
            ? NeighbourComponents.parts(rows, neighbours, count, work)
            : KMeans.best(
                    rows,
                    Vectors.filled(rows.size(), 1),
                    count,
                    KMEANS_RUNS,
                    work.settings().seed(),
                    work.workers())
                .labels());
  }

  /** It counts no further than the number of clusters. */
  private int distinctRows(Rows rows, Workspace work) {
    List<Integer> distinct = new ArrayList<>();
    for (int i = 0; i < rows.size() && distinct.size() < clusters; i++) {
      work.workers().checkStop();
      int row = i;
      if (distinct.stream().allMatch(other -> rows.squaredDistance(row, rows, other) > 0)) {
        distinct.add(row);
      }
    }
    return distinct.size();
  }
}
