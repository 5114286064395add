package twinsvm.method.cluster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import twinsvm.data.Rows;
import twinsvm.kernel.Columns;
import twinsvm.math.Memory;
import twinsvm.math.Vectors;
import twinsvm.neighbours.Closeness;
import twinsvm.solver.dispatch.Workspace;

/**
 * Merges the two clusters with the least Hausdorff distance, again and again. Clusters are numbered
 * by their first rows, and ties go to the pair that comes first. All distances are squared.
 */
final class HausdorffMerging {
  /** A distance must be below this share of another to beat it, since tiles round. */
  private static final double CLEARLY = 1 - 1e-10;

  private static final int ROWS_AT_ONCE = 6;

  private final Workspace work;
  private final int[] labels;
  private final List<Integer> alive;

  /** By cluster and row, the distance from the row to the cluster's nearest member. */
  private final double[][] toCluster;

  /** By cluster, the largest such distance among the rows of each other cluster. */
  private final double[][] farthest;

  /** By cluster, the nearest of the later ones, or -1 for the last. */
  private final int[] partners;

  HausdorffMerging(Rows rows, int[] labels, int clusters, Workspace work) {
    Memory.require(
        8.0 * clusters * ((double) rows.size() + clusters),
        "Merging the " + clusters + " parts of the neighbour graph",
        "Raise -neighbours, use -init kmeans");
    this.work = work;
    this.labels = labels.clone();
    alive = new ArrayList<>(IntStream.range(0, clusters).boxed().toList());
    toCluster = new double[clusters][rows.size()];
    Columns every = new Columns(new Closeness(), rows, work.workers());
    work.workers()
        .forRanges(rows.size(), 8 * ROWS_AT_ONCE, (from, to) -> measure(rows, every, from, to));
    farthest = new double[clusters][clusters];
    work.workers().forEach(clusters, this::findFarthest);
    partners = new int[clusters];
    work.workers().forEach(clusters, this::findPartner);
  }

  /** Each row's cluster, once this many are left. */
  int[] downTo(int count) {
    while (alive.size() > count) {
      work.progress(() -> "merging " + alive.size() + " parts of the neighbour graph");
      int first = alive.get(0);
      for (int cluster : alive) {
        first = toPartner(cluster) < CLEARLY * toPartner(first) ? cluster : first;
      }
      merge(first, partners[first]);
    }
    return labels;
  }

  private void measure(Rows rows, Columns every, int from, int to) {
    double[][] closeness = new double[ROWS_AT_ONCE][rows.size()];
    for (int first = from; first < to; first += ROWS_AT_ONCE) {
      int[] some = Vectors.range(first, Math.min(to, first + ROWS_AT_ONCE));
      every.fill(rows, some, 0, some.length, closeness);
      for (int k = 0; k < some.length; k++) {
        double[] nearest = Vectors.filled(toCluster.length, Double.NEGATIVE_INFINITY);
        for (int j = 0; j < labels.length; j++) {
          if (closeness[k][j] > nearest[labels[j]]) {
            nearest[labels[j]] = closeness[k][j];
          }
        }
        for (int c = 0; c < nearest.length; c++) {
          toCluster[c][some[k]] = Math.max(0, -2 * nearest[c]);
        }
      }
    }
  }

  private void merge(int kept, int gone) {
    alive.remove(Integer.valueOf(gone));
    Arrays.setAll(labels, i -> labels[i] == gone ? kept : labels[i]);
    Arrays.setAll(toCluster[kept], i -> Math.min(toCluster[kept][i], toCluster[gone][i]));
    for (int other : alive) {
      farthest[other][kept] = Math.max(farthest[other][kept], farthest[other][gone]);
    }
    findFarthest(kept);
    for (int other : alive) {
      boolean lost = partners[other] == kept || partners[other] == gone;
      if (lost || (other < kept && CLEARLY * distance(other, kept) <= toPartner(other))) {
        findPartner(other);
      }
    }
  }

  private void findFarthest(int cluster) {
    double[] largest = farthest[cluster];
    Arrays.fill(largest, 0);
    for (int i = 0; i < labels.length; i++) {
      largest[labels[i]] = Math.max(largest[labels[i]], toCluster[cluster][i]);
    }
  }

  private void findPartner(int cluster) {
    partners[cluster] = -1;
    for (int other : alive) {
      if (other > cluster && distance(cluster, other) < CLEARLY * toPartner(cluster)) {
        partners[cluster] = other;
      }
    }
  }

  private double toPartner(int cluster) {
    return partners[cluster] < 0 ? Double.POSITIVE_INFINITY : distance(cluster, partners[cluster]);
  }

  private double distance(int a, int b) {
    return Math.max(farthest[a][b], farthest[b][a]);
  }
}
