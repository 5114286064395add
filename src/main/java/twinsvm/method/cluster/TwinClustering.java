package twinsvm.method.cluster;

import static java.util.stream.Collectors.joining;
import static twinsvm.solver.Loss.square;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import twinsvm.data.Group;
import twinsvm.data.Rows;
import twinsvm.kernel.LinearPlane;
import twinsvm.kernel.Plane;
import twinsvm.kernel.features.Features;
import twinsvm.math.Vectors;
import twinsvm.solver.PiecewiseLoss;
import twinsvm.solver.Problem;
import twinsvm.solver.Solution;
import twinsvm.solver.dispatch.ConcaveConvex;
import twinsvm.solver.dispatch.Workspace;

/**
 * Twin support vector clustering (Wang et al., 2015; Tanveer et al., 2021). Given the labels, each
 * cluster's plane minimises
 *
 * <pre>1/2 sum_own f^2 + sum_others loss(1 - |f|) + ridge/2 |z|^2</pre>
 *
 * <p>and each row then goes to the plane with the least |f|, until no label changes.
 */
public record TwinClustering(
    FirstLabels start, PiecewiseLoss loss, double ridge, int mostRounds, int mostSolves)
    implements ClusterMethod {
  private static final int OWN = 0;

  /** Clusters x rounds x convex problems, for which the landmarks must be affordable. */
  private static final int TYPICAL_SOLVES = 100;

  /** Wider rows have a scatter matrix that is too large to factor in every round. */
  private static final int WIDEST_SCATTER = 3000;

  /** A cluster's rows, and its plane. */
  private record Cluster(int[] members, Solution plane) {}

  @Override
  public List<Plane> fit(Rows rows, Workspace work) {
    int[] labels = start.of(rows, work);
    int count = ClusterLabels.members(labels).length;
    if (count == 1) {
      return List.of(new LinearPlane(new double[rows.width()], 0));
    }
    Features phi =
        work.maps().compactSurface(rows, Vectors.filled(rows.size(), 1), ridge, TYPICAL_SOLVES);
    List<Cluster> clusters = List.of();
    int rounds = 0;
    long moved = 1;
    while (rounds < mostRounds && moved > 0) {
      int[] before = labels;
      List<Cluster> earlier = clusters;
      clusters =
          work.sideBySide(
              count,
              (part, c) ->
                  refit(where(before, c), earlier.isEmpty() ? null : earlier.get(c), phi, part));
      labels = nearest(clusters, rows.size());
      int[] after = labels;
      moved = IntStream.range(0, after.length).filter(i -> after[i] != before[i]).count();
      rounds++;
    }
    describe(labels, count, rounds, moved, work);
    return clusters.stream().map(cluster -> cluster.plane.plane()).toList();
  }

  /** The signs start afresh, so the same rows would give the same plane again. */
  private Cluster refit(int[] members, @Nullable Cluster earlier, Features phi, Workspace work) {
    boolean degenerate = members.length == 0 || members.length == phi.rows().size();
    if (earlier != null && (degenerate || Arrays.equals(members, earlier.members))) {
      return earlier;
    }
    int[] first = sides(firstOffsets(members, phi, work), members);
    ConcaveConvex procedure =
        new ConcaveConvex(solution -> sides(solution.scores(), members), this::problem, mostSolves);
    return new Cluster(members, procedure.run(first, phi, work).solution());
  }

  /** With each foreign row's side of the plane fixed, the problem is convex. */
  private Problem problem(int[] sides) {
    return Problem.ridge(ridge)
        .on(group(where(sides, OWN)), square())
        .on(group(where(sides, 1)), loss.above(1))
        .on(group(where(sides, -1)), loss.below(-1));
  }

  private static double[] firstOffsets(int[] members, Features phi, Workspace work) {
    int width = phi.rows().width();
    return work.settings().kernel().isLinear() && members.length > width && width <= WIDEST_SCATTER
        ? ThinnestDirection.offsets(phi, group(members), work.workers())
        : new double[phi.rows().size()];
  }

  private static int[] sides(double[] scores, int[] members) {
    int[] sides = Arrays.stream(scores).mapToInt(f -> f >= 0 ? 1 : -1).toArray();
    Arrays.stream(members).forEach(member -> sides[member] = OWN);
    return sides;
  }

  private static int[] nearest(List<Cluster> clusters, int size) {
    int[] labels = new int[size];
    double[] least = Vectors.filled(size, Double.POSITIVE_INFINITY);
    for (int c = 0; c < clusters.size(); c++) {
      double[] scores = clusters.get(c).plane.scores();
      for (int i = 0; i < size; i++) {
        labels[i] = Math.abs(scores[i]) < least[i] ? c : labels[i];
        least[i] = Math.min(least[i], Math.abs(scores[i]));
      }
    }
    return labels;
  }

  private static void describe(int[] labels, int count, int rounds, long moved, Workspace work) {
    work.log()
        .note(
            "Rounds: "
                + rounds
                + "; "
                + (moved == 0
                    ? "the labels settled"
                    : "rows that changed cluster in the last: " + moved));
    int[] sizes = IntStream.range(0, count).map(c -> where(labels, c).length).toArray();
    work.log()
        .note(
            "Rows by cluster: "
                + Arrays.stream(sizes).mapToObj(String::valueOf).collect(joining(", ")));
    if (Arrays.stream(sizes).anyMatch(size -> size == 0)) {
      work.log()
          .warn(
              "A cluster has lost all its rows. Use a curved kernel (-K .AutoRBFKernel), another"
                  + " start (-init), or fewer -clusters or -iterations.");
    }
  }

  private static int[] where(int[] labels, int label) {
    return IntStream.range(0, labels.length).filter(i -> labels[i] == label).toArray();
  }

  private static Group group(int[] rows) {
    return new Group(rows, Vectors.filled(rows.length, 1));
  }
}
